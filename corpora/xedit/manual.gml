.* A model-written manual for an imaginary editor in the manner of XEDIT.
:gdoc.
:frontm.
:titlep.
:title.PEDIT Reference Manual
:etitlep.
:preface.
:p.This manual describes PEDIT, a full-screen editor for programs, data
files and ordinary text.
It is written for people who already know how to log on and how to list
their files.
No programming experience is needed, except in the chapter on macros.
:p.If you have never used the editor, read the first three chapters at
your terminal and try each example.
Experienced users will probably want to go straight to the descriptions
of the subcommands.
The last chapter explains the messages and suggests what to do about
them.
:p.The following conventions are used throughout the manual:
:ul.
:li.Keywords are shown in capital letters, but you may type them in
either case.
:li.Words in :hp1.italics:ehp1. stand for values that you supply.
:li.Brackets enclose operands that can be omitted.
:li.A vertical bar separates alternatives, of which you must choose one.
:eul.
:toc.
:body.
:h1 id=start.First Steps
:h2.How the Editor Works
:p.When you edit a file, the editor reads a copy of it into storage.
All your changes are made to this copy.
The file on the disk is not touched until you save your work, so you can
experiment without risk.
On the other hand, anything that has not been saved is lost if the
system fails.
:p.You control the editor in three ways.
You can type over the text on the screen, enter subcommands, or press
function keys.
Most people use a mixture of all three.
The terminal sends nothing to the computer while you are typing.
Only when you press the Enter key does the editor see what you have
done.
:h2.Starting a Session
:i1.session
:p.To start the editor, type its name, followed by the name and the type
of a file:
:xmp.
pedit garden notes
:exmp.
:p.The editor searches your disks in alphabetical order and opens the
first file that matches.
If there is no such file, it creates an empty one.
A misspelled name is therefore not reported as an error.
Should the screen be unexpectedly empty, check the name in the top line
before you do anything else.
:p.File names may contain up to eight letters or digits.
Blanks are not allowed.
The file type determines several defaults, such as the record length and
the tab positions.
Your system administrator can tell you which types have been defined at
your site.
:h2.The Parts of the Screen
:p.The screen is divided into six areas.
:dl.
:dt.Title line
:dd.Shows the name of the file, its size, and the number of changes
since it was last saved.
:dt.Message line
:dd.Is normally blank.
Warnings and error messages appear here in a brighter color.
:dt.File area
:dd.Displays as many lines of the file as will fit.
:dt.Prefix area
:dd.Occupies the five columns to the left of each line.
Short subcommands that you type here act on that line.
:dt.Command line
:dd.Begins with an arrow and accepts any subcommand or macro.
:dt.Status area
:dd.Tells you whether the editor is waiting for input or running a
macro.
:edl.
:p.One line near the middle of the screen is highlighted.
It is called the :hp2.current line:ehp2., and most subcommands begin
their work there.
Do not confuse it with the line that contains the cursor.
:h2.Entering Text
:p.A new file has no lines, so there is nothing to type over.
Proceed as follows:
:ol.
:li.Type INPUT on the command line and press Enter.
The lower half of the screen is cleared.
:li.Type your text, using the Tab key to move to the next line.
:li.When the screen is full, press Enter to get more room.
:li.When you have finished, press Enter twice.
:eol.
:p.In input mode, everything that you type is treated as text, even if
it looks like a subcommand.
Beginners sometimes find the word FILE at the end of their files for
this reason.
Simply delete the extra line.
:h2.Ending a Session
:p.The FILE subcommand writes the file to the disk and ends the session.
SAVE also writes the file, but lets you continue working.
If you only wanted to look at the file, leave with QUIT.
The editor refuses to quit if you have changed something, because your
changes would be lost.
To discard them on purpose, enter ABANDON.
:note.Never switch off the terminal in order to end a session.
The file remains locked, and other users cannot update it.
:h1 id=move.Moving Through a File
:h2.Scrolling
:p.Few files are short enough to fit on one screen.
Think of the screen as a window that slides over a long roll of paper.
FORWARD moves the window toward the end of the file, and BACKWARD moves
it toward the beginning.
Both subcommands accept the number of screens as an operand.
Since they are needed so often, they are assigned to the keys F7 and F8.
:p.Lines that are wider than the screen are cut off at the right edge.
The hidden characters are still in the file.
Use RIGHT to see them and LEFT to return.
Alternatively, you can have long lines continued on the next row of the
screen.
:h2.The Top and the End of the File
:p.The editor displays a marker above the first line and another below
the last one.
These markers are not part of your data and are never written to the
disk.
They can be neither changed nor deleted.
However, either of them can become the current line.
This is useful when you want to insert text before the first line.
:h2 id=target.Targets
:i1.target
:p.A :hp2.target:ehp2. is an operand that identifies a line.
Entered by itself, it makes that line the current line.
After a subcommand, it tells the editor where to stop.
The subcommand then processes every line up to, but not including, the
target line.
There are four kinds of targets.
:h3.Line Numbers
:p.A number that is preceded by a colon refers to the line with that
number.
Compilers report errors by line number, which makes this form convenient
for correcting programs.
Remember that the lines are renumbered whenever you add or delete one.
It is best to start with the last error and work backward.
:h3.Distances
:p.A number without a colon is counted from the current line.
A minus sign reverses the direction.
An asterisk means the end of the file, however far away it may be.
:h3.Labels
:p.If you return to a place again and again, give it a label.
Type a period and a short name in the prefix area of the line.
Unlike a line number, the label stays with its line when the line is
moved.
A line can have several labels, but each label must be unique within the
file.
Labels are forgotten at the end of the session.
:h3.Strings
:p.Usually you know what a line says rather than where it is.
In that case, enclose a few of its characters in slashes:
:xmp.
/tomato seeds/
:exmp.
:p.The search begins with the line after the current line and stops at
the first match.
If the string is not found, a message is displayed and your position
does not change.
The longer the string is, the fewer false matches you will get.
:p.What if the string itself contains a slash?
Any special character that does not occur in the string can serve as the
delimiter.
The final delimiter may be left out unless the string ends with a blank.
:p.Strings can be combined with the operators AND, OR and NOT.
For example, you can look for a line that mentions tomatoes but not
beans.
The operators are evaluated from left to right; parentheses are not
supported.
:h1 id=prefix.Changing Text on the Screen
:h2.Correcting Characters
:p.The easiest way to correct a mistake is to type over it.
The Delete key removes the character under the cursor and closes the
gap.
To add characters in the middle of a line, press the Insert key first.
If the keyboard locks, the line is full.
Press the Reset key, split the line, and try again.
:p.As long as you have not pressed Enter, the Clear key restores the
screen.
Afterward, you need the UNDO subcommand.
:h2.Prefix Subcommands
:p.Prefix subcommands work on whole lines.
They consist of one or two letters and may be typed anywhere in the
prefix area.
You do not have to erase the characters that are already there.
:dl.
:dt.A
:dd.Adds an empty line.
:dt.D
:dd.Deletes the line.
:dt.R
:dd.Repeats the line immediately below the original.
:dt.C
:dd.Marks the line to be copied.
:dt.M
:dd.Marks the line to be moved.
:dt.F
:dd.Marks the line after which the copied or moved text is placed.
:dt.X
:dd.Hides the line without deleting it.
:edl.
:p.A number after the letter applies the subcommand to that many lines.
Several prefix subcommands can be typed on one screen, in which case
they are executed from top to bottom.
The command line is always processed last.
:h2.Working with Blocks
:i1.block
:p.Counting lines is tedious and invites mistakes.
Instead, you can mark the first and the last line of a block by doubling
the letter.
The two ends need not be on the same screen.
While the editor is waiting for the second mark, a reminder appears in
the status area.
You may scroll or search in the meantime.
:p.To move a paragraph, do the following:
:ol.
:li.Type MM next to its first line.
:li.Find its last line and mark it in the same way.
:li.Decide where the paragraph belongs, and type F there.
:li.Press Enter and check the result.
:eol.
:p.The destination must lie outside the block.
If you change your mind, RESET removes all pending marks.
:h2.Hiding Lines
:p.It is often easier to compare two passages when the text between them
is out of the way.
Each group of hidden lines is replaced by a single row that shows how
many lines it contains.
Hidden lines are ignored by searches and protected from changes.
Nevertheless, they are saved with the rest of the file.
:h1 id=ring.Editing Several Files
:h2.The Ring
:p.You do not have to close one file before opening another.
The open files form a :hp2.ring:ehp2., whose size is limited only by the
available storage.
Each file keeps its own settings, labels and current line.
The NEXT subcommand displays the following file, and after the last file
it returns to the first.
The session ends when no file is left in the ring.
:h2.Splitting the Screen
:p.The screen can be split into as many as four windows, either
horizontally or vertically.
Every window has a command line of its own.
Two windows may show different parts of the same file.
A change that is made in one of them appears at once in the other.
On small terminals, more than two windows are rarely practical.
:h2.Copying Between Files
:p.Text is carried from one file to another in a buffer.
PUT fills the buffer, and GET inserts its contents after the current
line.
The buffer is not emptied by GET, so the same text can be inserted in
several places.
Be careful if the files have different record lengths.
Lines that are too long for the receiving file are truncated.
:h1 id=subcom.Subcommands
:p.This chapter lists the subcommands in alphabetical order.
Most names can be abbreviated, provided that the abbreviation is
unambiguous.
Operands must be separated by at least one blank.
For an explanation of targets, see :hdref refid=target..
:h2.ALL: Selecting Lines
:xmp.
ALL [target]
:exmp.
:p.ALL hides every line that does not match the target.
The whole file is examined, regardless of your position.
Programmers use this subcommand to find out where a variable is used.
Without an operand, it makes all lines visible again.
:h2.CHANGE: Replacing a String
:xmp.
CHANGE /old/new/ [target [count]]
:exmp.
:p.CHANGE replaces one string with another.
The strings do not have to be of equal length.
If the second string is empty, the first is simply removed.
By default, only the first occurrence in the current line is affected.
The :hp1.count:ehp1. operand specifies how many occurrences are replaced
in each line.
:p.The editor does not know what a word is.
A short string may well be found inside a longer word that you did not
intend to change.
We recommend that you save the file before making a global change.
When the operation is complete, the editor reports the number of changed
lines.
If this number surprises you, undo the change.
:h2.COMPARE: Finding Differences
:p.COMPARE reads two files in the ring line by line until it finds a
difference.
It then places the cursor on the first character that differs.
Trailing blanks are ignored for purposes of comparison.
Neither file is modified.
:h2.COUNT: Counting Occurrences
:p.Use COUNT to learn how often a string occurs.
The result is shown in the message line and is also available to macros.
Occurrences that overlap are counted only once.
:h2.DELETE: Removing Lines
:xmp.
DELETE [target]
:exmp.
:p.DELETE removes lines, beginning with the current line.
The line that follows the deleted block becomes the new current line.
Nothing is deleted if the target cannot be found.
Before more than 100 lines are removed, the editor asks you to confirm
the request.
:h2.FILE: Saving and Leaving
:xmp.
FILE [name [type [disk]]]
:exmp.
:p.FILE stores the file and removes it from the ring.
If you specify a new name, the original file remains as it was.
An existing file with that name is not overwritten without your
permission.
:p.The editor first writes a temporary file and renames it only after
the last record has been written.
The disk must therefore have enough space for both versions.
This method guarantees that a power failure cannot leave you with half a
file.
:h2.FLOW: Formatting a Paragraph
:p.After many corrections, the lines of a paragraph tend to be uneven.
FLOW rearranges the words so that they fill the space between the
margins.
A paragraph ends at an empty line or at a line that starts with a tag.
Do not apply this subcommand to tables, since it would destroy their
layout.
:h2.HELP: Getting Information
:p.HELP displays a menu of topics.
Move the cursor to the topic that interests you, and press Enter.
If you already know the name of a subcommand or the number of a message,
give it as the operand.
The help text may be more recent than this manual.
:h2.JOIN and SPLIT: Combining and Dividing Lines
:p.SPLIT divides a line at the position of the cursor.
The new line is indented as far as the old one.
JOIN does the opposite: it appends the next line to the line that
contains the cursor.
Exactly one blank is left between the two parts.
Because both subcommands depend on the cursor, they should be assigned
to function keys.
:h2.PRINT: Printing Lines
:p.PRINT sends the visible lines to your default printer.
Each page carries the name of the file, the date and a page number.
The output includes changes that you have not saved yet.
You can go on editing while the job is waiting in the queue.
To cancel a job that has already started, call the operator.
:h2.QUERY: Displaying a Setting
:p.QUERY shows the current value of any option.
The answer has the form of a SET subcommand, so you can alter it and
enter it again.
If the editor behaves strangely, this is the first thing to try.
:h2.SHIFT: Moving Text Sideways
:xmp.
SHIFT LEFT|RIGHT columns [target]
:exmp.
:p.SHIFT moves the data itself, whereas LEFT and RIGHT merely change
your view of it.
The vacated columns are filled with blanks.
Characters that are pushed beyond either margin are lost.
The editor warns you when this has happened.
:h2.SORT: Ordering Lines
:xmp.
SORT target [UP|DOWN] first last ...
:exmp.
:p.SORT arranges lines in ascending or descending order.
Each pair of column numbers defines a field.
The second field is considered only if the first is the same in two
lines.
Lines whose fields are all equal keep their original order.
:p.Numbers are compared character by character, like any other text.
They will not be sorted correctly unless they are aligned on the right.
Sorting a very large file can take several minutes.
:h2.SYSTEM: Running a System Command
:p.SYSTEM passes the rest of the line to the operating system.
This allows you to read your mail or erase a file without leaving the
editor.
Keep in mind that other programs see only the version on the disk.
Save your program before you compile it.
:h2.UNDO: Reversing a Change
:p.UNDO returns the file to the state that it had before the last
change.
Everything that was caused by one keystroke counts as a single change.
By repeating the subcommand, you can go back up to 50 steps.
If you have gone too far, enter REDO.
The effects of system commands cannot be undone.
:h1 id=set.Tailoring the Editor
:h2.Options
:p.The SET subcommand controls how the editor looks and behaves.
A setting remains in effect until you change it or close the file.
Only the most important options are described here.
:dl.
:dt.AUTOSAVE
:dd.Specifies the number of changes after which a recovery file is
written.
A small value is safer, but it slows the editor down.
The default is 25.
:dt.CASE
:dd.Determines whether lowercase letters are converted to uppercase as
you enter them.
Text that is already in the file is not affected.
:dt.HEX
:dd.Lets you enter characters that are missing from your keyboard by
giving their hexadecimal codes.
:dt.MARGINS
:dd.Sets the columns between which paragraphs are formatted.
The left margin must be smaller than the right one.
:dt.NUMBER
:dd.Shows line numbers in the prefix area.
:dt.SCALE
:dd.Displays a ruler on which every tenth column is numbered.
:dt.TABS
:dd.Defines up to 30 tab positions.
They must be given in ascending order.
:dt.WRAP
:dd.Causes a search that reaches the end of the file to continue at the
top.
:dt.ZONE
:dd.Restricts searches and changes to a range of columns.
A forgotten zone is the most common reason why a visible string is not
found.
:edl.
:h2.Function Keys
:i1.function key
:p.Any subcommand can be assigned to a function key.
The next example makes F4 save the file:
:xmp.
set key f4 save
:exmp.
:p.Pressing the key has the same effect as typing the subcommand.
Changes on the screen are applied before the key is processed.
Avoid putting a dangerous subcommand next to a key that you use
frequently.
:h2.Synonyms
:p.Users who come from another editor may prefer the names that they are
used to.
A synonym gives a subcommand an additional name.
A synonym cannot refer to another synonym.
:h2.The Profile
:i1.profile
:p.It would be tiresome to repeat your settings in every session.
Put them in a file named PROFILE PEDIT, which the editor runs each time
it opens a file.
If you do not have a profile, the one on the system disk is used.
Copying that profile is a good way to begin.
:p.A faulty profile can prevent the editor from starting.
In this situation, specify the NOPROFILE option and correct the error.
:h1 id=macro.Writing Macros
:h2.What Is a Macro?
:i1.macro
:p.A macro is a procedure that issues subcommands on your behalf.
The simplest macros are just lists of subcommands.
More ambitious ones use the variables, conditions and loops of the EXEC
language.
That language is described in a separate manual.
:p.You call a macro by typing its name.
The editor looks for a macro only when it does not recognize the name as
a subcommand.
Once it has been loaded, the macro stays in storage for the rest of the
session.
Several of the standard subcommands are in fact macros, and their source
code is worth studying.
:h2.A First Example
:p.Suppose that you often need to remove all comments from a data file.
The following macro does the job:
:xmp.
'all /#/'
if rc <> 0 then exit rc
'delete *'
'all'
:exmp.
:p.The first line selects the comments.
The second line stops the macro if none were found.
Without this test, the third line would delete the entire file!
Finally, the remaining lines are shown again.
:h2.Return Codes
:p.Every subcommand sets a return code, which the macro finds in the
variable :xph.rc:exph..
Zero indicates success.
A code of 1 means that the top or the end of the file has been reached,
and 2 means that the target was not found.
Higher values indicate errors.
The editor does not stop a macro when a subcommand fails; checking the
code is your responsibility.
:h2.Obtaining Information
:p.A macro cannot see the screen.
It uses the FETCH subcommand to copy information from the editor into
its variables.
Among other things, it can ask for:
:ul.
:li.The text and the number of the current line
:li.The position of the cursor
:li.The names of all files in the ring
:li.The key that was pressed last
:eul.
:p.The values are not updated automatically.
After moving to another line, the macro must request them again.
:h2.Talking to the User
:p.SAY writes a text in the message line.
ASK displays a question and waits until the user has answered it.
Always allow for an empty answer.
Macros that run at night should not ask questions, because nobody is
there to answer them.
:h2.Rules for Good Macros
:p.Other people's settings will differ from yours.
If you plan to share a macro, observe these rules:
:ul.
:li.Set every option on which the macro relies.
:li.Restore the user's settings before the macro ends, even after an
error.
:li.Spell out the names of subcommands, as abbreviations may become
ambiguous in a later release.
:li.Check all operands before you modify the file.
:li.Explain in a comment what the macro does and who maintains it.
:eul.
:h2.Finding Errors
:p.Test a new macro on a file that you can afford to lose.
With tracing turned on, each subcommand is displayed before it is
executed.
Try an empty file too, and one that has only a single line.
A macro that seems to run forever has usually overlooked the end of the
file.
You can interrupt it with the Attention key.
The changes that it has made so far are kept.
:h1 id=recover.Protecting Your Work
:h2.Recovering After a Failure
:i1.recovery
:p.During a session, the editor regularly writes your changes to a
recovery file.
It erases this file when the session ends normally.
If the recovery file still exists the next time you open the original,
you are offered a choice between the two.
Compare them before you decide.
Someone else might have updated the original in the meantime.
:note.A recovery file is no substitute for a backup.
It is stored on the same disk as your data and would be lost with it.
:h2.Shared Files
:p.Many users can read a file at the same time, but only one can change
it.
Whoever opens the file first receives the lock.
The others are told who holds it and since when.
They may still edit their copies, although they must save them under
different names.
Please do not leave shared files open overnight.
:h2.Limits
:p.A line cannot be longer than 32,760 characters.
The number of lines depends on the size of your virtual machine.
As a rule, the editor needs about 1.5 times as much storage as the file
occupies on the disk.
Larger files have to be divided and edited in parts.
:h1 id=msg.Messages
:p.Each message begins with a number, by which you can look it up.
The subcommand that caused the error is left on the command line so that
you can correct it.
:dl.
:dt.PED101 Unknown subcommand
:dd.The first word is neither a subcommand nor the name of a macro.
Check the spelling.
If you meant a macro, make sure that its disk is accessible.
:dt.PED102 Too many operands
:dd.This message often results from a delimiter inside a string.
Choose a different delimiter.
:dt.PED110 Target not found
:dd.No line between the current line and the end of the file matches the
target.
The line that you are looking for may be hidden, or it may be above your
position.
:dt.PED120 Line truncated
:dd.A change made the line longer than the record length permits.
Undo the change, increase the record length, and repeat the subcommand.
:dt.PED130 Incomplete block
:dd.You tried to save the file while a prefix subcommand was pending.
Either complete the block or cancel it.
:dt.PED201 The disk is full
:dd.The file could not be written, but the previous version is
undamaged.
Do :hp2.not:ehp2. end the session.
Erase files that you no longer need, or save the file on another disk.
:dt.PED202 The disk is read-only
:dd.You are allowed to read this disk but not to write on it.
Ask its owner to give you the necessary authority.
:dt.PED210 The file was changed by another user
:dd.The version on the disk is newer than the one that you opened.
Saving your copy would wipe out the other person's work.
Store it under a new name and merge the two versions.
:dt.PED301 Not enough storage
:dd.The editor has stopped recording changes for UNDO.
Close some of the files in the ring as soon as possible.
:dt.PED999 Internal error
:dd.The editor has detected an inconsistency in its own data.
It attempts to write a recovery file for each open file and then
terminates.
Write down what you were doing, and report the problem to your support
group.
:edl.
:appendix.
:h1 id=tutor.A Practice Session
:p.This exercise takes about twenty minutes.
It uses a sample file that is supplied with the editor.
The file lists the plants in a small garden, together with their prices.
Don't worry about making mistakes.
You can always start over with a fresh copy.
:ol.
:li.Copy the sample file to your own disk and open it.
The title line should show a size of 84 lines.
:li.Turn on the line numbers.
Notice how the prefix area changes.
:li.Go to line 40, where a price is missing.
Type any amount in the empty column.
:li.Search for the first rose.
Nothing is found, because the roses are listed near the top.
Repeat the search in the opposite direction.
:li.Two of the entries are identical.
Delete one of them.
:li.Sort the list by price, with the most expensive plant first.
Has the heading moved too?
If so, undo the operation and begin one line further down.
:li.Hide everything except the vegetables, and print them.
:li.Save the result under a name of your choice.
:eol.
:p.You have now used the subcommands that account for most daily work.
The others can be learned when the need arises.
:h1 id=faq.Common Questions
:h2.Why has my text turned into capital letters?
:p.Some file types are intended for compilers that do not accept
lowercase letters.
For these types, the editor converts each line that you touch.
Change the CASE option if you do not want this.
:h2.Can I get back a file that I have overwritten?
:p.Yes, if the session is still open.
Undo your changes and save the file once more.
Otherwise, the file must be restored from the most recent backup tape.
:h2.How do I repeat a subcommand?
:p.An equal sign executes the previous subcommand again.
A question mark brings it back to the command line, where you can modify
it.
The editor remembers the last twenty entries.
:h2.Why is the editor so slow over a telephone line?
:p.Most of the time is spent on transmitting the screen.
The REMOTE option reduces the traffic by sending only the rows that have
changed.
It also helps to search for a line instead of scrolling to it.
:h2.Where have my tab characters gone?
:p.They were replaced with blanks when the file was read.
Most programs do not notice the difference, but a few do.
To preserve the characters, open the file with the KEEPTABS option.
:h1 id=new.Changes in This Release
:p.Release 3 can read all files that were created by earlier releases.
Existing macros should continue to work, with the exceptions noted
below.
:ul.
:li.The COMPARE and REDO subcommands have been added.
Macros with these names must be renamed.
:li.Searching is about 30 percent faster than before.
:li.Colors can now be chosen separately for each area of the screen.
:li.A failed search no longer moves the current line to the end of the
file.
Macros that depended on the old behavior have to be revised.
:li.Typewriter terminals are still supported, but this support will be
withdrawn in the next release.
:eul.
:p.Many of these improvements were suggested by our customers.
We welcome your comments on both the editor and this manual.
:backm.
:index.
:egdoc.
