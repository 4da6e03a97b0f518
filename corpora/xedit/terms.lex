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
