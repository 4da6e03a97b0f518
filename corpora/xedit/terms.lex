% The terms of IBM's German editor manuals, as in McCord 1989.

edit < v(opt(obj)) < gv(acc, auf:bereiten).
subcommand < n(command) < gn(unterbefehl/m/e/s).
macro < n(software) < gn(makro/nt/s).
operand < n(data) < gn(operand/m/weak).
blank < n(text) < gn(leerzeichen/nt/o).
procedure < n(software) < gn(prozedur/f/en).
'XEDIT' < propn(software).
'EXEC' < propn(software).
'for purposes of' < prep(verb) < gprep(pc('zum Zweck', gen)).

% The terms of manual.gml.

'PEDIT' < propn(software).
'prefix area' < n(place) < gn(präfixbereich/m/e).
'prefix subcommand' < n(command) < gn(präfixunterbefehl/m/e/s).
'record length' < n(quantity) < gn(satzlänge/f/n).
'return code' < n(data) < gn(rückkehrcode/m/s).
delimiter < n(text) < gn(begrenzer/m/o).
disk < n(device) < gn(platte/f/n).
label < n(label) < gn(marke/f/n).
string < n(text) < gn(zeichenfolge/f/n).
