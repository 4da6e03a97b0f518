"""The base verbs whose forms no rule gives."""

from __future__ import annotations

from typing import NamedTuple


class PrincipalParts(NamedTuple):
    """Third persons singular and the participle. `present` is "" where the vowel does not change."""

    present: str
    past: str
    subjunctive: str
    participle: str


# Infinitive, present, past, second subjunctive, participle.
_TABLE = """
backen - backte backte gebacken
befehlen befiehlt befahl befähle befohlen
beginnen - begann begänne begonnen
beißen - biss bisse gebissen
bergen birgt barg bärge geborgen
bersten birst barst bärste geborsten
biegen - bog böge gebogen
bieten - bot böte geboten
binden - band bände gebunden
bitten - bat bäte gebeten
blasen bläst blies bliese geblasen
bleiben - blieb bliebe geblieben
braten brät briet briete gebraten
brechen bricht brach bräche gebrochen
brennen - brannte brennte gebrannt
bringen - brachte brächte gebracht
denken - dachte dächte gedacht
dreschen drischt drosch drösche gedroschen
dringen - drang dränge gedrungen
dürfen darf durfte dürfte gedurft
empfehlen empfiehlt empfahl empfähle empfohlen
erlöschen erlischt erlosch erlösche erloschen
erschaffen - erschuf erschüfe erschaffen
erwägen - erwog erwöge erwogen
essen isst aß äße gegessen
fahren fährt fuhr führe gefahren
fallen fällt fiel fiele gefallen
fangen fängt fing finge gefangen
fechten ficht focht föchte gefochten
finden - fand fände gefunden
flechten flicht flocht flöchte geflochten
fliegen - flog flöge geflogen
fliehen - floh flöhe geflohen
fließen - floss flösse geflossen
fressen frisst fraß fräße gefressen
frieren - fror fröre gefroren
gären - gor göre gegoren
gebären gebärt gebar gebäre geboren
geben gibt gab gäbe gegeben
gedeihen - gedieh gediehe gediehen
gehen - ging ginge gegangen
gelingen - gelang gelänge gelungen
gelten gilt galt gälte gegolten
genesen - genas genäse genesen
genießen - genoss genösse genossen
geschehen geschieht geschah geschähe geschehen
gewinnen - gewann gewänne gewonnen
gießen - goss gösse gegossen
gleichen - glich gliche geglichen
gleiten - glitt glitte geglitten
graben gräbt grub grübe gegraben
greifen - griff griffe gegriffen
haben hat hatte hätte gehabt
halten hält hielt hielte gehalten
hängen - hing hinge gehangen
hauen - haute haute gehauen
heben - hob höbe gehoben
heißen - hieß hieße geheißen
helfen hilft half hülfe geholfen
kennen - kannte kennte gekannt
klimmen - klomm klömme geklommen
klingen - klang klänge geklungen
kneifen - kniff kniffe gekniffen
kommen - kam käme gekommen
können kann konnte könnte gekonnt
kriechen - kroch kröche gekrochen
laden lädt lud lüde geladen
lassen lässt ließ ließe gelassen
laufen läuft lief liefe gelaufen
leiden - litt litte gelitten
leihen - lieh liehe geliehen
lesen liest las läse gelesen
liegen - lag läge gelegen
lügen - log löge gelogen
mahlen - mahlte mahlte gemahlen
meiden - mied miede gemieden
melken - molk mölke gemolken
messen misst maß mäße gemessen
misslingen - misslang misslänge misslungen
möchten möchte wollte möchte gewollt
mögen mag mochte möchte gemocht
müssen muss musste müsste gemusst
nehmen nimmt nahm nähme genommen
nennen - nannte nennte genannt
pfeifen - pfiff pfiffe gepfiffen
preisen - pries priese gepriesen
quellen quillt quoll quölle gequollen
raten rät riet riete geraten
reiben - rieb riebe gerieben
reißen - riss risse gerissen
reiten - ritt ritte geritten
rennen - rannte rennte gerannt
riechen - roch röche gerochen
ringen - rang ränge gerungen
rinnen - rann ränne geronnen
rufen - rief riefe gerufen
salzen - salzte salzte gesalzen
saufen säuft soff söffe gesoffen
schaffen - schuf schüfe geschaffen
scheiden - schied schiede geschieden
scheinen - schien schiene geschienen
scheißen - schiss schisse geschissen
schelten schilt schalt schölte gescholten
schieben - schob schöbe geschoben
schießen - schoss schösse geschossen
schinden - schindete schindete geschunden
schlafen schläft schlief schliefe geschlafen
schlagen schlägt schlug schlüge geschlagen
schleichen - schlich schliche geschlichen
schleifen - schliff schliffe geschliffen
schließen - schloss schlösse geschlossen
schlingen - schlang schlänge geschlungen
schmeißen - schmiss schmisse geschmissen
schmelzen schmilzt schmolz schmölze geschmolzen
schneiden - schnitt schnitte geschnitten
schreiben - schrieb schriebe geschrieben
schreien - schrie schriee geschrien
schreiten - schritt schritte geschritten
schweigen - schwieg schwiege geschwiegen
schwellen schwillt schwoll schwölle geschwollen
schwimmen - schwamm schwämme geschwommen
schwinden - schwand schwände geschwunden
schwingen - schwang schwänge geschwungen
schwören - schwor schwüre geschworen
sehen sieht sah sähe gesehen
sein ist war wäre gewesen
singen - sang sänge gesungen
sinken - sank sänke gesunken
sinnen - sann sänne gesonnen
sitzen - saß säße gesessen
sollen soll sollte sollte gesollt
spalten - spaltete spaltete gespalten
speien - spie spiee gespien
spinnen - spann spänne gesponnen
sprechen spricht sprach spräche gesprochen
sprießen - spross sprösse gesprossen
springen - sprang spränge gesprungen
stechen sticht stach stäche gestochen
stehen - stand stünde gestanden
stehlen stiehlt stahl stähle gestohlen
steigen - stieg stiege gestiegen
sterben stirbt starb stürbe gestorben
stinken - stank stänke gestunken
stoßen stößt stieß stieße gestoßen
streichen - strich striche gestrichen
streiten - stritt stritte gestritten
tragen trägt trug trüge getragen
treffen trifft traf träfe getroffen
treiben - trieb triebe getrieben
treten tritt trat träte getreten
trinken - trank tränke getrunken
trügen - trog tröge getrogen
tun - tat täte getan
verbleichen - verblich verbliche verblichen
verderben verdirbt verdarb verdürbe verdorben
verdrießen - verdross verdrösse verdrossen
vergessen vergisst vergaß vergäße vergessen
verlieren - verlor verlöre verloren
verschleißen - verschliss verschlisse verschlissen
verzeihen - verzieh verziehe verziehen
wachsen wächst wuchs wüchse gewachsen
waschen wäscht wusch wüsche gewaschen
weichen - wich wiche gewichen
weisen - wies wiese gewiesen
werben wirbt warb würbe geworben
werden wird wurde würde geworden
werfen wirft warf würfe geworfen
wiegen - wog wöge gewogen
winden - wand wände gewunden
wissen weiß wusste wüsste gewusst
wollen will wollte wollte gewollt
wringen - wrang wränge gewrungen
ziehen - zog zöge gezogen
zwingen - zwang zwänge gezwungen
"""

STRONG_VERBS = {
    infinitive: PrincipalParts(present.strip("-"), past, subjunctive, participle)
    for infinitive, present, past, subjunctive, participle in map(str.split, _TABLE.strip().splitlines())
}

IRREGULAR_PRESENT = {
    "dürfen": ("darf", "darfst", "darf", "dürfen", "dürft", "dürfen"),
    "haben": ("habe", "hast", "hat", "haben", "habt", "haben"),
    "können": ("kann", "kannst", "kann", "können", "könnt", "können"),
    "möchten": ("möchte", "möchtest", "möchte", "möchten", "möchtet", "möchten"),
    "mögen": ("mag", "magst", "mag", "mögen", "mögt", "mögen"),
    "müssen": ("muss", "musst", "muss", "müssen", "müsst", "müssen"),
    "sein": ("bin", "bist", "ist", "sind", "seid", "sind"),
    "sollen": ("soll", "sollst", "soll", "sollen", "sollt", "sollen"),
    "werden": ("werde", "wirst", "wird", "werden", "werdet", "werden"),
    "wissen": ("weiß", "weißt", "weiß", "wissen", "wisst", "wissen"),
    "wollen": ("will", "willst", "will", "wollen", "wollt", "wollen"),
}
SUBJUNCTIVE_OF_SEIN = ("sei", "seist", "sei", "seien", "seiet", "seien")
IRREGULAR_IMPERATIVE = {"kommen": "komm", "lassen": "lass", "sein": "sei", "tun": "tu"}

# Weak, although a prefix and a strong verb spell the same word.
WEAK_VERBS = {
    "aufweichen", "begleiten", "bereiten", "beringen", "beschwingen", "durchschleifen", "durchweichen",
    "einschleifen", "einweichen", "erweichen", "mitschleifen", "umringen", "verleiden",
}  # fmt: skip

# With any other prefix these two are weak: angehängt, eingehängt, beschafft, abgeschafft.
STRONG_ONLY_WITH = {"hängen": ("", "ab", "zusammen", "fest", "durch"), "schaffen": ("",)}
