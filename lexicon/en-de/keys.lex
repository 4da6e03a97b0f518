% Keys, as they are named after a `keystroke` verb.

'Backspace' < propn([key, ui]) < gn(the(rücktaste/f/n)).
'Caps Lock' < propn([key, ui]) < gn(the(feststelltaste/f/n)).
'Control' < propn([key, ui]) < gn(the('Strg-Taste'/f/n)).
'Del' < propn([key, ui]) < gn(the('Entf-Taste'/f/n)).
'Delete' < propn([key, ui]) < gn(the('Entf-Taste'/f/n)).
'Down Arrow' < propn([key, ui]) < gn(the('Nach-unten-Taste'/f/n)).
'End' < propn([key, ui]) < gn(the('Ende-Taste'/f/n)).
'Enter' < propn([key, ui]) < gn(the(eingabetaste/f/n)).
'Escape' < propn([key, ui]) < gn(the('Esc-Taste'/f/n)).
'Home' < propn([key, ui]) < gn(near(word([cursor, line, keyboard, beginning])), [], the('Pos1-Taste'/f/n))
        < gn(the('Home-Taste'/f/n)).
'Insert' < propn([key, ui]) < gn(the('Einfg-Taste'/f/n)).
'Left Arrow' < propn([key, ui]) < gn(the('Nach-links-Taste'/f/n)).
'Num Lock' < propn([key, ui]) < gn(the('Num-Taste'/f/n)).
'Page Down' < propn([key, ui]) < gn(the('Bild-ab-Taste'/f/n)).
'Page Up' < propn([key, ui]) < gn(the('Bild-auf-Taste'/f/n)).
'Print Screen' < propn([key, ui]) < gn(the('Druck-Taste'/f/n)).
'Return' < propn([key, ui]) < gn(the(eingabetaste/f/n)).
'Right Arrow' < propn([key, ui]) < gn(the('Nach-rechts-Taste'/f/n)).
'Shift' < propn([key, ui]) < gn(the(umschalttaste/f/n)).
'Space' < propn([key, ui]) < gn(the(leertaste/f/n)).
'Spacebar' < propn([key, ui]) < gn(the(leertaste/f/n)).
'Tab' < propn([key, ui]) < gn(the(tabulatortaste/f/n)).
'Up Arrow' < propn([key, ui]) < gn(the('Nach-oben-Taste'/f/n)).
