% Terms of several words from computing and user interfaces, l to z.
'release note' < n(text) < gn(versionshinweis/m/e).
