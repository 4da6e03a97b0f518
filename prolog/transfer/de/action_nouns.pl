:- module(de_action_nouns, [action_noun/3]).
:- encoding(utf8).

/** <module> The nouns that German prose prefers to a nominalised infinitive */

:- use_module(library(lists)).

%!  action_noun(+Verb, -Noun, -Gender) is semidet.
%   die Verwendung, not das Verwenden. Most verbs have none, because their noun names a result: die Sammlung.
action_noun(versuchen, versuch, m) :- !.
action_noun(Verb, Noun, f) :-
    (   irregular(Verb, Noun)
    ->  true
    ;   takes_ung(Verbs),
        memberchk(Verb, Verbs),
        atomic_list_concat(Parts, :, Verb),
        atomic_list_concat(Parts, Solid),
        (   atom_concat(Stem, en, Solid) -> true ; atom_concat(Stem, n, Solid) ),
        atom_concat(Stem, ung, Noun)
    ).

takes_ung([ aktivieren, aktualisieren, 'an:passen', 'an:wenden', 'aus:führen', authentifizieren, automatisieren,
            bearbeiten, benutzen, berechnen, 'bereit:stellen', beschränken, deaktivieren, 'durch:führen', 'ein:richten',
            erkennen, erstellen, erweitern, erzeugen, implementieren, komprimieren, konvertieren, nutzen, optimieren,
            partitionieren, sichern, steuern, synchronisieren, verarbeiten, verbessern, vermeiden, verschlüsseln,
            veröffentlichen, verteilen, verwalten, verwenden, 'wieder:her:stellen'
          ]).

irregular('aus:wählen', auswahl).
irregular(analysieren, analyse).
irregular('an:geben', angabe).
irregular('ein:geben', eingabe).
irregular(entwickeln, entwicklung).
irregular(installieren, installation).
irregular(integrieren, integration).
irregular(kommunizieren, kommunikation).
irregular(konfigurieren, konfiguration).
irregular(migrieren, migration).
irregular(suchen, suche).
irregular('über+prüfen', überprüfung).
irregular('über+tragen', übertragung).
irregular('über+wachen', überwachung).
irregular('unter+stützen', unterstützung).
