% Fixed phrases that take an object, as a preposition does.
'as a part of' < prep < gprep(pc('als Teil', gen)).
'at the age of' < prep < gprep(pc('im Alter von', dat)).
'at the beginning of' < prep < gprep(pc('am Anfang', gen)).
'at the bottom of' < prep < gprep(obj:word([page, screen]), pc('unten auf', dat)) < gprep(pc('unten in', dat)).
'at the cost of' < prep(verb) < gprep(pc('auf Kosten', gen)).
'at the end of' < prep < gprep(pc('am Ende', gen)).
'at the expense of' < prep(verb) < gprep(pc('auf Kosten', gen)).
'at the heart of' < prep < gprep(pc('im Zentrum', gen)).
'at the request of' < prep(verb) < gprep(pc('auf Wunsch', gen)).
'at the start of' < prep < gprep(pc('zu Beginn', gen)).
'at the time of' < prep < gprep(pc('zum Zeitpunkt', gen)).
'at the top left of' < prep < gprep(pc('oben links auf', dat)).
'at the top of' < prep < gprep(obj:word([page, screen]), pc('oben auf', dat))
        < gprep(obj:word([list, table, hierarchy]), pc('an der Spitze', gen)) < gprep(pc('oben in', dat)).
'at the top right of' < prep < gprep(pc('oben rechts auf', dat)).
barring < prep(verb) < gprep(pc(ohne, acc)).
'beyond the scope of' < prep < gprep(pc('außerhalb des Rahmens', gen)).
'by way of' < prep(verb) < gprep(pc(über, acc)).
called < prep(only_noun) < gprep(same(namens)).
'code-named' < prep(only_noun) < gprep(same('mit dem Codenamen')).
considering < prep([verb, participle]) < gprep(pc(angesichts, gen)).
'divided by' < prep(noun) < gprep(pc('geteilt durch', acc)).
entitled < prep(only_noun) < gprep(same('mit dem Titel')).
'followed by' < prep < gprep(pc('gefolgt von', dat)).
'for lack of' < prep(verb) < gprep(pc(mangels, gen)).
'for the purpose of' < prep(verb) < gprep(pc('zum Zweck', gen)).
'for the sake of' < prep(verb) < gprep(pc('im Interesse', gen)).
'for use in' < prep < gprep(pc('zur Verwendung in', dat)).
'for use with' < prep < gprep(pc('zur Verwendung mit', dat)).
'from among' < prep(verb) < gprep(pc(aus, dat)).
'from within' < prep(verb) < gprep(pc(aus, dat)).
'greater than' < prep < gprep(same('größer als')).
'greater than or equal to' < prep < gprep(same('größer oder gleich')).
'in collaboration with' < prep < gprep(pc('in Zusammenarbeit mit', dat)).
'in combination with' < prep < gprep(pc('in Kombination mit', dat)).
'in comparison to' < prep < gprep(pc('im Vergleich zu', dat)).
'in comparison with' < prep < gprep(pc('im Vergleich zu', dat)).
'in compliance with' < prep < gprep(pc(gemäß, dat)).
'in conjunction with' < prep < gprep(pc('in Verbindung mit', dat)).
'in connection with' < prep < gprep(pc('im Zusammenhang mit', dat)).
'in defiance of' < prep < gprep(pc(entgegen, dat)).
'in excess of' < prep < gprep(pc(über, dat)).
'in exchange for' < prep < gprep(pc('im Austausch gegen', acc)).
'in light of' < prep(verb) < gprep(pc(angesichts, gen)).
'in line with' < prep < gprep(pc('im Einklang mit', dat)).
'in regard to' < prep < gprep(pc('in Bezug auf', acc)).
'in relation to' < prep < gprep(pc('in Bezug auf', acc)).
'in relationship to' < prep < gprep(pc('im Verhältnis zu', dat)).
'in response to' < prep < gprep(pc('als Reaktion auf', acc)).
'in return for' < prep < gprep(pc('im Gegenzug für', acc)).
'in search of' < prep < gprep(pc('auf der Suche nach', dat)).
'in support of' < prep < gprep(pc('zur Unterstützung', gen)).
'in the absence of' < prep(verb) < gprep(pc(ohne, acc)).
'in the case of' < prep < gprep(pc('im Fall', gen)).
'in the context of' < prep < gprep(pc('im Kontext', gen)).
'in the course of' < prep < gprep(pc('im Laufe', gen)).
'in the direction of' < prep < gprep(pc('in Richtung', gen)).
'in the event of' < prep(verb) < gprep(pc('im Falle', gen)).
'in the face of' < prep(verb) < gprep(pc(angesichts, gen)).
'in the form of' < prep < gprep(pc('in Form', gen)).
'in the middle of' < prep < gprep(pc('mitten in', dat)).
'in the presence of' < prep < gprep(pc('in Gegenwart', gen)).
'in the upper left of' < prep < gprep(pc('oben links auf', dat)).
'in the upper right of' < prep < gprep(pc('oben rechts auf', dat)).
'in the vicinity of' < prep < gprep(pc('in der Nähe', gen)).
'in the wake of' < prep(verb) < gprep(pc(infolge, gen)).
'in use by' < prep < gprep(pc('verwendet von', dat)).
'in view of' < prep(verb) < gprep(pc(angesichts, gen)).
'independently of' < prep(verb) < gprep(pc('unabhängig von', dat)).
'irrespective of' < prep(verb) < gprep(pc('unabhängig von', dat)).
'just like' < prep(example) < gprep(same('genau wie')).
'less than or equal to' < prep < gprep(same('kleiner oder gleich')).
'located at' < prep(only_noun) < gprep(pc(an, dat)).
'located in' < prep(only_noun) < gprep(pc(in, dat)).
'located on' < prep(only_noun) < gprep(pc(auf, dat)).
'multiplied by' < prep(noun) < gprep(pc('multipliziert mit', dat)).
named < prep(only_noun) < gprep(same(namens)).
'on account of' < prep(verb) < gprep(pc(wegen, gen)).
'on the basis of' < prep(verb) < gprep(pc('auf der Grundlage', gen)).
'on the part of' < prep < gprep(pc(seitens, gen)).
'out of reach of' < prep < gprep(pc('außerhalb der Reichweite', gen)).
'out of the reach of' < prep < gprep(pc('außerhalb der Reichweite', gen)).
'outside the scope of' < prep < gprep(pc('außerhalb des Rahmens', gen)).
'owing to' < prep(verb) < gprep(pc(aufgrund, gen)).
'pertaining to' < prep(noun) < gprep(pc('in Bezug auf', acc)).
'pursuant to' < prep < gprep(pc(gemäß, dat)).
'related to' < prep(only_noun) < gprep(pc('im Zusammenhang mit', dat)).
'relating to' < prep(noun) < gprep(pc('im Zusammenhang mit', dat)).
'relative to' < prep < gprep(pc('relativ zu', dat)).
'right after' < prep(verb) < gprep(pc('direkt nach', dat)).
'right before' < prep(verb) < gprep(pc('direkt vor', dat)).
'short for' < prep(only_noun) < gprep(pc('kurz für', acc)).
titled < prep(only_noun) < gprep(same('mit dem Titel')).
'to the left of' < prep < gprep(pc('links von', dat)).
'to the right of' < prep < gprep(pc('rechts von', dat)).
'when compared to' < prep(verb) < gprep(pc('im Vergleich zu', dat)).
'when compared with' < prep(verb) < gprep(pc('im Vergleich zu', dat)).
'when it comes to' < prep(verb) < gprep(pc(bei, dat)).
'with help of' < prep(verb) < gprep(pc('mit Hilfe', gen)).
'with no' < prep < gprep(pc(ohne, acc)).
'with regards to' < prep < gprep(pc('in Bezug auf', acc)).
'with the exception of' < prep < gprep(pc('mit Ausnahme', gen)).
'within reach of' < prep < gprep(pc('in Reichweite', gen)).
'within walking distance of' < prep < gprep(pc('in Gehweite', gen)).
