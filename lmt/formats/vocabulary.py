"""What each element of HTML, DocBook and DITA means to a translator."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, get_args

Role = Literal["block", "heading", "control", "kept", "inline", "label", "code", "aside", "silent", "newline"]
"""
block, heading, control   holds segments of its own: text, a heading, or an interface string
kept                      a block that is not translated
inline, label             a tag around words; a label names a part of an interface
code                      one word that is copied
aside                     stands inside a sentence and holds segments of its own, as a footnote does
silent, newline           copied, and no word
"""


@dataclass(frozen=True)
class Vocabulary:
    """An element without a role is inline where it stands among text, and a block elsewhere."""

    roles: Mapping[str, Role]
    attributes: tuple[str, ...] = ()
    language_attribute: str = "xml:lang"


def _roles(**names: str) -> dict[str, Role]:
    return {name: _ROLES[role] for role, listed in names.items() for name in listed.split()}


_ROLES: dict[str, Role] = {role: role for role in get_args(Role)}

DOCBOOK = Vocabulary(
    _roles(
        block="para simpara itemizedlist orderedlist variablelist simplelist listitem procedure step table "
        "informaltable figure informalfigure example informalexample note tip warning caution important "
        "blockquote mediaobject sidebar calloutlist entry",
        heading="title subtitle titleabbrev bridgehead term primary secondary tertiary see seealso",
        kept="programlisting screen synopsis cmdsynopsis funcsynopsis classsynopsis literallayout address "
        "author authorgroup editor othercredit copyright date pubdate releaseinfo refmeta refname remark "
        "revnumber authorinitials include equation informalequation",
        inline="emphasis phrase quote link ulink olink firstterm citetitle wordasword menuchoice",
        label="guilabel guibutton guimenu guimenuitem guisubmenu guiicon interface",
        code="code literal command filename option parameter varname envar function classname methodname "
        "constant type userinput computeroutput prompt replaceable systemitem uri email keycap keycombo "
        "keysym keycode shortcut application productname package acronym trademark xref citerefentry tag "
        "sgmltag markup token symbol property returnvalue structname structfield errorcode errorname "
        "foreignphrase personname orgname inlineequation inlinegraphic inlinemediaobject citation database",
        aside="footnote indexterm",
        silent="anchor footnoteref co superscript subscript",
        newline="sbr",
    ),
)

_DITA_ROLES = _roles(
    block="p ul ol sl dl li sli dd note lq fig table simpletable section example entry stentry cmd info "
    "shortdesc",
    heading="title navtitle searchtitle glossterm dt linktext",
    kept="codeblock pre screen msgblock syntaxdiagram draft-comment required-cleanup author copyright "
    "critdates prodinfo foreign mathml svg-container",
    inline="b i u ph q term cite xref keyword menucascade line-through",
    label="uicontrol wintitle parmname",
    code="codeph filepath cmdname varname apiname option userinput systemoutput msgph msgnum synph tt tm "
    "image xmlelement xmlatt abbreviated-form kwd var",
    aside="fn indexterm desc",
    silent="data sup sub",
)
DITA = Vocabulary(_DITA_ROLES, ("alt", "navtitle"))

# Text exported from DITA often keeps its inline elements.
HTML = Vocabulary(
    {name: role for name, role in _DITA_ROLES.items() if role in ("inline", "label", "code")}
    | _roles(
        block="html head body address article aside blockquote center dd details dialog div dl fieldset "
        "figure footer form header hr li main menu meta link nav noscript ol p section select table tbody td "
        "tfoot thead tr ul figcaption",
        heading="title h1 h2 h3 h4 h5 h6 caption th dt legend summary",
        control="option optgroup",
        kept="pre script style xmp listing",
        inline="a abbr b big cite del dfn em font i ins label mark q s small span strike strong time u",
        label="button guilabel guibutton guimenu guimenuitem",
        code="code kbd samp var tt img input textarea svg math object embed iframe",
        silent="wbr sup sub",
        newline="br",
    ),
    ("alt", "title", "placeholder", "aria-label"),
    "lang",
)
