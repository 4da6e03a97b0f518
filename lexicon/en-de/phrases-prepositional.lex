% Fixed phrases that take an object, as a preposition does.
'as a part of' < prep < gprep(pc('als Teil', gen)).
'at the beginning of' < prep < gprep(pc('am Anfang', gen)).
'at the bottom of' < prep < gprep(obj:word([page, screen]), pc('unten auf', dat)) < gprep(pc('unten in', dat)).
'at the cost of' < prep(verb) < gprep(pc('auf Kosten', gen)).
'at the end of' < prep < gprep(pc('am Ende', gen)).
'at the expense of' < prep(verb) < gprep(pc('auf Kosten', gen)).
'at the heart of' < prep < gprep(pc('im Zentrum', gen)).
'at the request of' < prep(verb) < gprep(pc('auf Wunsch', gen)).
'at the start of' < prep < gprep(pc('zu Beginn', gen)).
'at the time of' < prep < gprep(pc('zum Zeitpunkt', gen)).
'at the top of' < prep < gprep(obj:word([page, screen]), pc('oben auf', dat))
        < gprep(obj:word([list, table, hierarchy]), pc('an der Spitze', gen)) < gprep(pc('oben in', dat)).
'by way of' < prep(verb) < gprep(pc(über, acc)).
called < prep(only_noun) < gprep(same(namens)).
'followed by' < prep < gprep(pc('gefolgt von', dat)).
'for the purpose of' < prep(verb) < gprep(pc('zum Zweck', gen)).
'for the sake of' < prep(verb) < gprep(pc('im Interesse', gen)).
'for use in' < prep < gprep(pc('zur Verwendung in', dat)).
'for use with' < prep < gprep(pc('zur Verwendung mit', dat)).
'from within' < prep(verb) < gprep(pc(aus, dat)).
'in collaboration with' < prep < gprep(pc('in Zusammenarbeit mit', dat)).
'in combination with' < prep < gprep(pc('in Kombination mit', dat)).
'in comparison to' < prep < gprep(pc('im Vergleich zu', dat)).
'in comparison with' < prep < gprep(pc('im Vergleich zu', dat)).
'in conjunction with' < prep < gprep(pc('in Verbindung mit', dat)).
'in connection with' < prep < gprep(pc('im Zusammenhang mit', dat)).
'in exchange for' < prep < gprep(pc('im Austausch gegen', acc)).
'in light of' < prep(verb) < gprep(pc(angesichts, gen)).
'in line with' < prep < gprep(pc('im Einklang mit', dat)).
'in regard to' < prep < gprep(pc('in Bezug auf', acc)).
'in relation to' < prep < gprep(pc('in Bezug auf', acc)).
'in response to' < prep < gprep(pc('als Reaktion auf', acc)).
'in return for' < prep < gprep(pc('im Gegenzug für', acc)).
'in search of' < prep < gprep(pc('auf der Suche nach', dat)).
'in support of' < prep < gprep(pc('zur Unterstützung', gen)).
'in the absence of' < prep(verb) < gprep(pc(ohne, acc)).
'in the case of' < prep < gprep(pc('im Fall', gen)).
'in the context of' < prep < gprep(pc('im Kontext', gen)).
'in the course of' < prep < gprep(pc('im Laufe', gen)).
'in the event of' < prep(verb) < gprep(pc('im Falle', gen)).
'in the face of' < prep(verb) < gprep(pc(angesichts, gen)).
'in the form of' < prep < gprep(pc('in Form', gen)).
'in the middle of' < prep < gprep(pc('mitten in', dat)).
'in the wake of' < prep(verb) < gprep(pc(infolge, gen)).
'in view of' < prep(verb) < gprep(pc(angesichts, gen)).
'irrespective of' < prep(verb) < gprep(pc('unabhängig von', dat)).
named < prep(only_noun) < gprep(same(namens)).
'on the basis of' < prep(verb) < gprep(pc('auf der Grundlage', gen)).
'on the part of' < prep < gprep(pc(seitens, gen)).
'owing to' < prep(verb) < gprep(pc(aufgrund, gen)).
'pertaining to' < prep(noun) < gprep(pc('in Bezug auf', acc)).
'relating to' < prep(noun) < gprep(pc('im Zusammenhang mit', dat)).
'to the left of' < prep < gprep(pc('links von', dat)).
'to the right of' < prep < gprep(pc('rechts von', dat)).
'when it comes to' < prep(verb) < gprep(pc(bei, dat)).
'with regards to' < prep < gprep(pc('in Bezug auf', acc)).
'with the exception of' < prep < gprep(pc('mit Ausnahme', gen)).
