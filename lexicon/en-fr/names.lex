% Names. docs/french.md explains the notation.

'Canada' < propn < t('Canada'/m) < gp(in, à) < gp(to, à).
'China' < propn < t('Chine'/f) < gp(in, bare(en)) < gp(to, bare(en)).
'Chinese' < propn < t(chinois/m).
'English' < propn < t(anglais/m).
'Europe' < propn < t('Europe'/f) < gp(in, bare(en)) < gp(to, bare(en)).
'France' < propn < t('France'/f) < gp(in, bare(en)) < gp(to, bare(en)).
'French' < propn < t(français/m).
'German' < propn < t(allemand/m).
'Germany' < propn < t('Allemagne'/f) < gp(in, bare(en)) < gp(to, bare(en)).
'Italian' < propn < t(italien/m).
'Japan' < propn < t('Japon'/m) < gp(in, à) < gp(to, à).
'Japanese' < propn < t(japonais/m).
'London' < propn < t('Londres').
'Russian' < propn < t(russe/m).
'Spain' < propn < t('Espagne'/f) < gp(in, bare(en)) < gp(to, bare(en)).
'Spanish' < propn < t(espagnol/m).
'United States' < propn < t('États-Unis'/mp) < gp(in, à) < gp(to, à).
