% Adjectives of software, devices, science and business applications.
abstract < adj < gadj(abstrakt).
accented < adj < gadj(akzentuiert).
accrued < adj < gadj(aufgelaufen).
acoustic < adj < gadj(akustisch).
actionable < adj < gadj(umsetzbar).
'ad-hoc' < adj < gadj(comb('Ad-hoc')).
adaptable < adj < gadj(anpassungsfähig).
adaptive < adj < gadj(adaptiv).
adhesive < adj < gadj(selbstklebend).
adjustable < adj < gadj(einstellbar).
'after-tax' < adj < gadj(comb(nachsteuer)).
aggregate < adj < gadj(aggregiert).
agile < adj < gadj(agil).
algorithmic < adj < gadj(algorithmisch).
allowable < adj < gadj(zulässig).
alphabetic < adj < gadj(alphabetisch).
alphabetical < adj < gadj(alphabetisch).
alphanumeric < adj < gadj(alphanumerisch).
ambient < adj < gadj(comb(umgebungs)).
analog < adj < gadj(analog).
analytic < adj < gadj(analytisch).
analytical < adj < gadj(analytisch).
animated < adj < gadj(animiert).
approximate < adj < gadj(ungefähr).
architectural < adj < gadj(architektonisch).
'architecture-dependent' < adj < gadj(architekturabhängig).
'architecture-independent' < adj < gadj(architekturunabhängig).
'architecture-specific' < adj < gadj(architekturspezifisch).
arithmetic < adj < gadj(arithmetisch).
artificial < adj < gadj(künstlich).
ascending < adj < gadj(aufsteigend).
assignable < adj < gadj(zuweisbar).
associative < adj < gadj(assoziativ).
asymmetric < adj < gadj(asymmetrisch).
asynchronous < adj < gadj(asynchron).
'at-risk' < adj < gadj(gefährdet).
atomic < adj < gadj(head:word([bomb, energy, weapon, clock]), [], comb(atom)) < gadj(atomar).
audible < adj < gadj(hörbar).
auditory < adj < gadj(akustisch).
authoritative < adj < gadj(maßgeblich).
authorized < adj(inf) < gadj(attr, zu, autorisiert) < gadj(zu, berechtigt).
'auto-generated' < adj < gadj(automatisch # generiert).
automated < adj < gadj(automatisiert).
autonomous < adj < gadj(autonom).
auxiliary < adj < gadj(attr, [], comb(hilfs)) < gadj(zusätzlich).
'backward-compatible' < adj(pobj(with)) < gadj(pc(mit, dat), abwärtskompatibel).
'backwards-compatible' < adj(pobj(with)) < gadj(pc(mit, dat), abwärtskompatibel).
'bare-bones' < adj < gadj(minimal).
'battery-powered' < adj < gadj(batteriebetrieben).
'bi-directional' < adj < gadj(bidirektional).
bidirectional < adj < gadj(bidirektional).
billable < adj < gadj(abrechenbar).
biological < adj < gadj(biologisch).
biometric < adj < gadj(biometrisch).
bitwise < adj < gadj(bitweise).
bogus < adj < gadj(unsinnig).
bold < adj < gadj((\+ head:(animate; abstract), \+ head:word([move, plan, decision, step, claim])), [], fett)
        < gadj(head:(info; word([font, type, letter])), [], fett) < gadj(mutig).
boolean < adj < gadj(boolesch).
bootable < adj < gadj(bootfähig).
'browser-based' < adj < gadj(browserbasiert).
buggy < adj < gadj(fehlerhaft).
callable < adj < gadj(aufrufbar).
canonical < adj < gadj(kanonisch).
'case-insensitive' < adj < gadj('von der Groß-/Kleinschreibung' # unabhängig).
'case-sensitive' < adj < gadj('von der Groß-/Kleinschreibung' # abhängig).
cellular < adj < gadj(attr, [], comb(mobilfunk)) < gadj(zellulär).
centralized < adj < gadj(zentralisiert).
changeable < adj < gadj(änderbar).
chemical < adj < gadj(chemisch).
chronological < adj < gadj(chronologisch).
circular < adj < gadj(head:word([dependency, reference, link]), [], zirkulär) < gadj(kreisförmig).
clickable < adj < gadj(anklickbar).
'client-side' < adj < gadj(clientseitig).
clogged < adj < gadj(verstopft).
'closed-source' < adj < gadj(proprietär).
'cloud-based' < adj < gadj(cloudbasiert).
'co-installable' < adj < gadj(koinstallierbar).
coarse < adj < gadj(grob).
coherent < adj < gadj(kohärent).
collaborative < adj < gadj(gemeinschaftlich).
collapsible < adj < gadj(head:ui, [], ausblendbar) < gadj(zusammenklappbar).
'comma-delimited' < adj < gadj(kommagetrennt).
'comma-separated' < adj < gadj(kommagetrennt).
compact < adj < gadj(kompakt).
'company-wide' < adj < gadj(unternehmensweit).
complementary < adj(pobj(to)) < gadj(pc(zu, dat), ergänzend).
composite < adj < gadj(zusammengesetzt).
compound < adj < gadj(zusammengesetzt).
computational < adj < gadj(comb(rechen)).
conceptual < adj < gadj(konzeptionell).
concurrent < adj < gadj(gleichzeitig).
conditional < adj(pobj(on)) < gadj(attr, pc(von, dat), bedingt) < gadj(pc(von, dat), abhängig).
confidential < adj < gadj(vertraulich).
configurable < adj < gadj(konfigurierbar).
consecutive < adj < gadj(aufeinanderfolgend).
'consumer grade' < adj < gadj(comb(endverbraucher)).
contactless < adj < gadj(kontaktlos).
'context-sensitive' < adj < gadj(kontextabhängig).
contextual < adj < gadj(kontextbezogen).
contiguous < adj < gadj(zusammenhängend).
cordless < adj < gadj(schnurlos).
corrective < adj < gadj(comb(korrektur)).
corroded < adj < gadj(korrodiert).
corrosive < adj < gadj(ätzend).
'cost-effective' < adj < gadj(kostengünstig).
cracked < adj < gadj(rissig).
'cross-object' < adj < gadj(objektübergreifend).
'cross-platform' < adj < gadj(plattformübergreifend).
cryptic < adj < gadj(kryptisch).
cryptographic < adj < gadj(kryptografisch).
cubic < adj < gadj(comb(kubik)).
cumulative < adj < gadj(kumulativ).
curled < adj < gadj(gewellt).
curly < adj < gadj(head:word([brace, bracket]), [], geschweift) < gadj(lockig).
customizable < adj < gadj(anpassbar).
customized < adj < gadj(angepasst).
cyclic < adj < gadj(zyklisch).
cylindrical < adj < gadj(zylindrisch).
dangling < adj < gadj(verwaist).
dashed < adj < gadj(gestrichelt).
'data-driven' < adj < gadj(datengesteuert).
'Debian-based' < adj < gadj('Debian-basiert').
'Debian-specific' < adj < gadj('Debian-spezifisch').
decentralized < adj < gadj(dezentral).
decimal < adj < gadj(attr, [], comb(dezimal)) < gadj(dezimal).
declarative < adj < gadj(deklarativ).
defective < adj < gadj(defekt).
definable < adj < gadj(definierbar).
defunct < adj < gadj(eingestellt).
degraded < adj < gadj(eingeschränkt).
deletable < adj < gadj(löschbar).
dense < adj < gadj(dicht).
deployable < adj < gadj(bereitstellbar).
derivative < adj < gadj(abgeleitet).
descending < adj < gadj(absteigend).
descriptive < adj < gadj(beschreibend).
designated < adj < gadj(vorgesehen).
destructive < adj < gadj(destruktiv).
detachable < adj < gadj(abnehmbar).
detectable < adj < gadj(erkennbar).
deterministic < adj < gadj(deterministisch).
diagnostic < adj < gadj(attr, [], comb(diagnose)) < gadj(diagnostisch).
diagonal < adj < gadj(diagonal).
differential < adj < gadj(differenziell).
discharged < adj < gadj(entladen).
discrete < adj < gadj(diskret).
disposable < adj < gadj(attr, [], comb(einweg)) < gadj(entbehrlich).
distinguishable < adj(pobj(from)) < gadj(pc(von, dat), unterscheidbar).
distorted < adj < gadj(verzerrt).
dotted < adj < gadj(gepunktet).
downloadable < adj < gadj(herunterladbar).
downstream < adj < gadj(nachgelagert).
'drop-down' < adj < gadj(comb(dropdown)).
dual < adj < gadj(doppelt).
durable < adj < gadj(head:abstract, [], dauerhaft) < gadj(langlebig).
'easy-to-use' < adj < gadj(benutzerfreundlich).
editable < adj < gadj(bearbeitbar).
elastic < adj < gadj(elastisch).
electric < adj < gadj(elektrisch).
electrical < adj < gadj(elektrisch).
electromagnetic < adj < gadj(elektromagnetisch).
electronic < adj < gadj(elektronisch).
electrostatic < adj < gadj(elektrostatisch).
elementary < adj < gadj(elementar).
elevated < adj < gadj(erhöht).
embedded < adj < gadj(eingebettet).
empirical < adj < gadj(empirisch).
'end-to-end' < adj < gadj(head:word([encryption]), [], comb('Ende-zu-Ende')) < gadj(durchgängig).
'energy-efficient' < adj < gadj(energieeffizient).
'English-language' < adj < gadj(englischsprachig).
ephemeral < adj < gadj(kurzlebig).
ergonomic < adj < gadj(ergonomisch).
erroneous < adj < gadj(fehlerhaft).
'error-free' < adj < gadj(fehlerfrei).
'error-prone' < adj < gadj(fehleranfällig).
'even-numbered' < adj < gadj(geradzahlig).
excess < adj < gadj(head:(info; word(argument)), [], überflüssig) < gadj(überschüssig).
exchangeable < adj < gadj(austauschbar).
exhaustive < adj < gadj(pred, [], vollständig) < gadj(erschöpfend).
expandable < adj < gadj(erweiterbar).
expired < adj < gadj(abgelaufen).
explanatory < adj < gadj(erläuternd).
exploitable < adj < gadj(ausnutzbar).
explosive < adj < gadj(explosiv).
exponential < adj < gadj(exponentiell).
exportable < adj < gadj(exportierbar).
extensible < adj < gadj(erweiterbar).
'extra large' < adj < gadj(extragroß).
'extra long' < adj < gadj(extralang).
extraneous < adj < gadj(überflüssig).
faded < adj < gadj(verblasst).
'fail-safe' < adj < gadj(ausfallsicher).
'fault-tolerant' < adj < gadj(fehlertolerant).
'feature-rich' < adj < gadj(funktionsreich).
'fine-grained' < adj < gadj(feinkörnig).
finite < adj < gadj(endlich).
fireproof < adj < gadj(feuerfest).
fiscal < adj < gadj(head:time, [], comb(geschäfts)) < gadj(steuerlich).
flammable < adj < gadj(brennbar).
foldable < adj < gadj(faltbar).
foolproof < adj < gadj(narrensicher).
forensic < adj < gadj(forensisch).
fractional < adj < gadj(gebrochen).
'French-language' < adj < gadj(französischsprachig).
'full-featured' < adj < gadj(voll # ausgestattet).
'full-screen' < adj < gadj(comb(vollbild)).
'fully qualified' < adj < gadj(voll # qualifiziert).
fuzzy < adj < gadj(unscharf).
'general-purpose' < adj < gadj(universell).
genetic < adj < gadj(genetisch).
geographic < adj < gadj(geografisch).
geographical < adj < gadj(geografisch).
geometric < adj < gadj(geometrisch).
'German-language' < adj < gadj(deutschsprachig).
graceful < adj < gadj(head:(action; event), [], ordnungsgemäß) < gadj(anmutig).
granular < adj < gadj(detailliert).
graphic < adj < gadj(grafisch).
'grayed out' < adj < gadj(ausgegraut).
'greyed out' < adj < gadj(ausgegraut).
handheld < adj < gadj(tragbar).
'hands-free' < adj < gadj(freihändig).
'hard-coded' < adj < gadj(fest # kodiert).
'hard-hit' < adj < gadj(stark # betroffen).
hardcoded < adj < gadj(fest # kodiert).
hazardous < adj(pobj(to)) < gadj(pc(für, acc), gefährlich).
'heat-resistant' < adj < gadj(hitzebeständig).
'heavy-duty' < adj < gadj(strapazierfähig).
heterogeneous < adj < gadj(heterogen).
heuristic < adj < gadj(heuristisch).
hexadecimal < adj < gadj(hexadezimal).
hierarchical < adj < gadj(hierarchisch).
'high-end' < adj < gadj(comb('High-End')).
'high-level' < adj < gadj(head:(animate; event), [], hochrangig) < gadj(übergeordnet).
'high-performance' < adj < gadj(comb(hochleistungs)).
'high-resolution' < adj < gadj(hochauflösend).
'high-speed' < adj < gadj(comb(hochgeschwindigkeits)).
'high-volume' < adj < gadj(volumenstark).
'higher-level' < adj < gadj(übergeordnet).
homogeneous < adj < gadj(homogen).
horizontal < adj < gadj(horizontal).
'hot-swappable' < adj < gadj('im laufenden Betrieb' # austauschbar).
'human-readable' < adj < gadj(menschenlesbar).
hybrid < adj < gadj(hybrid).
hydraulic < adj < gadj(hydraulisch).
identifiable < adj < gadj(identifizierbar).
idle < adj < gadj(head:word([process, worker, thread]), [], untätig) < gadj(head:human, [], untätig) < gadj(inaktiv).
illegible < adj < gadj(unleserlich).
immutable < adj < gadj(unveränderlich).
implicit < adj < gadj(implizit).
improper < adj < gadj(unsachgemäß).
'in-app' < adj < gadj(comb('In-App')).
'in-depth' < adj < gadj(ausführlich).
'in-house' < adj < gadj(firmenintern).
inaccessible < adj(pobj(to)) < gadj(pc(für, acc), unzugänglich).
inaccurate < adj < gadj(ungenau).
inbound < adj < gadj(eingehend).
incremental < adj < gadj(inkrementell).
indeterminate < adj < gadj(unbestimmt).
indirect < adj < gadj(indirekt).
ineffective < adj < gadj(unwirksam).
inefficient < adj < gadj(ineffizient).
infinite < adj < gadj(head:word([loop]), [], comb(endlos)) < gadj(unendlich).
informational < adj < gadj(informativ).
infrared < adj < gadj(comb(infrarot)).
inheritable < adj < gadj(vererbbar).
inline < adj < gadj(attr, [], comb(inline)) < gadj(inv(inline)).
inoperable < adj < gadj(funktionsunfähig).
insecure < adj < gadj(unsicher).
insensitive < adj(pobj(to)) < gadj(pc(gegenüber, dat), unempfindlich).
installable < adj < gadj(installierbar).
intact < adj < gadj(intakt).
integral < adj < gadj(wesentlich).
interchangeable < adj(pobj(with)) < gadj(pc(mit, dat), austauschbar).
intermediate < adj < gadj(attr, [], comb(zwischen)) < gadj(dazwischenliegend).
intermittent < adj < gadj(zeitweilig).
interoperable < adj(pobj(with)) < gadj(pc(mit, dat), interoperabel).
intrusive < adj < gadj(aufdringlich).
intuitive < adj < gadj(intuitiv).
inverse < adj < gadj(umgekehrt).
irreversible < adj < gadj(unumkehrbar).
italic < adj < gadj(kursiv).
iterative < adj < gadj(iterativ).
'language-specific' < adj < gadj(sprachspezifisch).
'large-scale' < adj < gadj(groß # angelegt).
lateral < adj < gadj(seitlich).
leading < adj < gadj(führend).
'left-aligned' < adj < gadj(linksbündig).
'left-hand' < adj < gadj(link).
leftmost < adj < gadj(äußerst # link).
legacy < adj < gadj(veraltet).
legible < adj < gadj(lesbar).
lexical < adj < gadj(lexikalisch).
'light weight' < adj < gadj(schlank).
lightweight < adj < gadj(head:software, [], schlank) < gadj(leicht).
linear < adj < gadj(linear).
liquid < adj < gadj(flüssig).
literal < adj < gadj(wörtlich).
live < adj < gadj(head:word([wire, part, circuit, conductor, terminal]), [], spannungsführend)
        < gadj(attr, [], comb(live)) < gadj(inv(live)).
loadable < adj < gadj(ladbar).
logarithmic < adj < gadj(logarithmisch).
'logged-in' < adj < gadj(angemeldet).
lossless < adj < gadj(verlustfrei).
lossy < adj < gadj(verlustbehaftet).
'low-level' < adj < gadj(systemnah).
'lower-case' < adj < gadj(head:word([letter, character]), [], comb(klein)) < gadj(kleingeschrieben).
'lower-level' < adj < gadj(untergeordnet).
lowercase < adj < gadj(head:word([letter, character]), [], comb(klein)) < gadj(kleingeschrieben).
'machine washable' < adj < gadj(maschinenwaschbar).
'machine-readable' < adj < gadj(maschinenlesbar).
magnetic < adj < gadj(magnetisch).
maintainable < adj < gadj(wartbar).
malformed < adj < gadj(fehlerhaft).
malicious < adj < gadj(bösartig).
manageable < adj < gadj(überschaubar).
'mass-produced' < adj < gadj(massenproduziert).
mathematical < adj < gadj(mathematisch).
maximal < adj < gadj(maximal).
measurable < adj < gadj(messbar).
mechanical < adj < gadj(mechanisch).
metallic < adj < gadj(metallisch).
metric < adj < gadj(metrisch).
micro < adj < gadj(comb(mikro)).
misaligned < adj < gadj(falsch # ausgerichtet).
miscellaneous < adj < gadj(sonstig).
misconfigured < adj < gadj(falsch # konfiguriert).
mismatched < adj < gadj(nicht # übereinstimmend).
'mission-critical' < adj < gadj(geschäftskritisch).
modal < adj < gadj(modal).
modifiable < adj < gadj(änderbar).
modular < adj < gadj(modular).
molecular < adj < gadj(molekular).
monochrome < adj < gadj(einfarbig).
monolithic < adj < gadj(monolithisch).
movable < adj < gadj(beweglich).
'multi-line' < adj < gadj(mehrzeilig).
'multi-processor' < adj < gadj(comb(mehrprozessor)).
'multi-user' < adj < gadj(comb(mehrbenutzer)).
multidimensional < adj < gadj(mehrdimensional).
multiline < adj < gadj(mehrzeilig).
multilingual < adj < gadj(mehrsprachig).
multipart < adj < gadj(mehrteilig).
multipurpose < adj < gadj(comb(mehrzweck)).
mutable < adj < gadj(veränderlich).
navigational < adj < gadj(comb(navigations)).
negligible < adj < gadj(vernachlässigbar).
nested < adj < gadj(verschachtelt).
networked < adj < gadj(vernetzt).
neural < adj < gadj(neuronal).
nominal < adj < gadj(nominell).
'non-blocking' < adj < gadj(nicht # blockierend).
'non-empty' < adj < gadj(nicht # leer).
'non-existent' < adj < gadj(nicht # vorhanden).
'non-free' < adj < gadj(unfrei).
'non-interactive' < adj < gadj(nicht # interaktiv).
'non-privileged' < adj < gadj(nicht # privilegiert).
'non-recoverable' < adj < gadj(nicht # behebbar).
'non-standard' < adj < gadj(nicht # standardmäßig).
'non-trivial' < adj < gadj(nicht # trivial).
'non-volatile' < adj < gadj(nichtflüchtig).
'non-zero' < adj < gadj('von null' # verschieden).
nonempty < adj < gadj(nicht # leer).
nonexistent < adj < gadj(nicht # vorhanden).
nonportable < adj < gadj(nicht # portabel).
nonzero < adj < gadj('von null' # verschieden).
nuclear < adj < gadj(attr, [], comb(atom)) < gadj(nuklear).
null < adj < gadj(attr, [], comb(null)) < gadj(inv(null)).
numerical < adj < gadj(numerisch).
'object-oriented' < adj < gadj(objektorientiert).
'object-specific' < adj < gadj(objektspezifisch).
obsolescent < adj < gadj(veraltend).
obstructed < adj < gadj(blockiert).
octal < adj < gadj(oktal).
'odd-numbered' < adj < gadj(ungeradzahlig).
'of interest' < adj < gadj(inv('von Interesse')).
'of limited use' < adj < gadj(inv('von begrenztem Nutzen')).
offending < adj < gadj(problematisch).
'on-demand' < adj < gadj(comb('On-Demand')).
'on-line' < adj < gadj(attr, [], comb(online)) < gadj(inv(online)).
'on-premises' < adj < gadj(lokal).
'on-screen' < adj < gadj(comb(bildschirm)).
'on-site' < adj < gadj(attr, [], comb('Vor-Ort')) < gadj(inv('vor Ort')).
onboard < adj < gadj(integriert).
'one-time' < adj < gadj(einmalig).
'one-way' < adj < gadj(comb(einweg)).
opaque < adj < gadj(undurchsichtig).
'open-source' < adj < gadj(attr, [], comb('Open-Source')) < gadj(quelloffen).
operational < adj < gadj(attr, [], betrieblich) < gadj(betriebsbereit).
optical < adj < gadj(optisch).
optimal < adj(pobj(for)) < gadj(pc(für, acc), optimal).
optimum < adj < gadj(optimal).
'org-wide' < adj < gadj(organisationsweit).
'organization-wide' < adj < gadj(organisationsweit).
organizational < adj < gadj(organisatorisch).
orphaned < adj < gadj(verwaist).
'out of date' < adj < gadj(veraltet).
'out-of-office' < adj < gadj(comb(abwesenheits)).
'out-of-the-box' < adj < gadj(vorkonfiguriert).
outbound < adj < gadj(ausgehend).
overdue < adj < gadj(überfällig).
overloaded < adj < gadj(überlastet).
parent < adj < gadj(head:word([process, company]), [], comb(eltern)) < gadj(übergeordnet).
passive < adj < gadj(passiv).
'password-protected' < adj < gadj(passwortgeschützt).
passwordless < adj < gadj(passwortlos).
'peer-to-peer' < adj < gadj(comb('Peer-to-Peer-')).
'per-user' < adj < gadj(benutzerbezogen).
periodic < adj < gadj(regelmäßig).
peripheral < adj < gadj(attr, [], comb(peripherie)) < gadj(nebensächlich).
permissive < adj < gadj(head:word([mode]), [], comb('Permissive-')) < gadj(freizügig).
perpendicular < adj(pobj(to)) < gadj(pc(zu, dat), senkrecht).
persistent < adj < gadj(head:human, [], hartnäckig) < gadj(dauerhaft).
'plain-text' < adj < gadj(comb(klartext)).
'platform-independent' < adj < gadj(plattformunabhängig).
'platform-specific' < adj < gadj(plattformspezifisch).
pluggable < adj < gadj(steckbar).
'point-to-point' < adj < gadj(comb('Punkt-zu-Punkt')).
portable < adj < gadj(head:concrete, [], tragbar) < gadj(portabel).
positional < adj < gadj(comb(positions)).
'pre-compiled' < adj < gadj(vorkompiliert).
'pre-configured' < adj < gadj(vorkonfiguriert).
'pre-defined' < adj < gadj(vordefiniert).
'pre-existing' < adj < gadj(bereits # vorhanden).
'pre-installed' < adj < gadj(vorinstalliert).
prebuilt < adj < gadj(vorgefertigt).
precompiled < adj < gadj(vorkompiliert).
preconfigured < adj < gadj(vorkonfiguriert).
predictable < adj < gadj(vorhersehbar).
predictive < adj < gadj(vorausschauend).
preinstalled < adj < gadj(vorinstalliert).
premature < adj < gadj(vorzeitig).
preset < adj < gadj(voreingestellt).
primitive < adj < gadj(primitiv).
printable < adj < gadj(druckbar).
pristine < adj < gadj(unverändert).
privileged < adj < gadj(privilegiert).
proactive < adj < gadj(proaktiv).
probabilistic < adj < gadj(probabilistisch).
procedural < adj < gadj(prozedural).
programmable < adj < gadj(programmierbar).
programmatic < adj < gadj(programmgesteuert).
proportional < adj(pobj(to)) < gadj(pc(zu, dat), proportional).
prorated < adj < gadj(anteilig).
protective < adj < gadj(attr, [], comb(schutz)) < gadj(schützend).
qualitative < adj < gadj(qualitativ).
quantifiable < adj < gadj(quantifizierbar).
quantitative < adj < gadj(quantitativ).
radioactive < adj < gadj(radioaktiv).
reachable < adj < gadj(erreichbar).
reactive < adj < gadj(reaktiv).
'read-write' < adj < gadj(beschreibbar).
readonly < adj < gadj(schreibgeschützt).
'ready-made' < adj < gadj(vorgefertigt).
'ready-to-use' < adj < gadj(gebrauchsfertig).
'real-time' < adj < gadj(comb(echtzeit)).
realtime < adj < gadj(comb(echtzeit)).
rechargeable < adj < gadj(wiederaufladbar).
recoverable < adj < gadj(wiederherstellbar).
rectangular < adj < gadj(rechteckig).
recurring < adj < gadj(wiederkehrend).
recursive < adj < gadj(rekursiv).
recyclable < adj < gadj(recycelbar).
redundant < adj < gadj(redundant).
relational < adj < gadj(relational).
removable < adj < gadj(head:word([medium, media, disk, drive, storage, device]), [], comb(wechsel)) < gadj(abnehmbar).
repeatable < adj < gadj(wiederholbar).
repetitive < adj < gadj(sich # wiederholend).
replaceable < adj < gadj(austauschbar).
representable < adj < gadj(darstellbar).
reproducible < adj < gadj(reproduzierbar).
residual < adj < gadj(comb(rest)).
resilient < adj < gadj(widerstandsfähig).
resizable < adj < gadj('in der Größe' # veränderbar).
responsive < adj < gadj(reaktionsschnell).
restrictive < adj < gadj(restriktiv).
reverse < adj < gadj(head:word([zone, lookup, proxy]), [], comb('Reverse-')) < gadj(umgekehrt).
reversible < adj < gadj(umkehrbar).
rewritable < adj < gadj(wiederbeschreibbar).
'right-aligned' < adj < gadj(rechtsbündig).
'right-hand' < adj < gadj(recht).
rightmost < adj < gadj(äußerst # recht).
rigid < adj < gadj(starr).
robust < adj < gadj(robust).
'role-based' < adj < gadj(rollenbasiert).
routable < adj < gadj(routbar).
rudimentary < adj < gadj(rudimentär).
'rule-based' < adj < gadj(regelbasiert).
scalable < adj < gadj(skalierbar).
scalar < adj < gadj(skalar).
scheduled < adj(pobj(for)) < gadj(pc(für, acc), geplant).
scientific < adj < gadj(wissenschaftlich).
scratched < adj < gadj(zerkratzt).
seamless < adj < gadj(nahtlos).
searchable < adj < gadj(durchsuchbar).
'security-related' < adj < gadj(sicherheitsrelevant).
selectable < adj < gadj(auswählbar).
selective < adj < gadj(selektiv).
'self-contained' < adj < gadj(eigenständig).
'self-explanatory' < adj < gadj(selbsterklärend).
'self-signed' < adj < gadj(selbstsigniert).
semantic < adj < gadj(semantisch).
'semi-automatic' < adj < gadj(halbautomatisch).
sequential < adj < gadj(sequenziell).
serial < adj < gadj(head:word([number, killer]), [], comb(serien)) < gadj(seriell).
'server-side' < adj < gadj(serverseitig).
sharded < adj < gadj(partitioniert).
simultaneous < adj < gadj(gleichzeitig).
'single-user' < adj < gadj(comb(einzelbenutzer)).
skewed < adj < gadj(schief).
smudged < adj < gadj(verschmiert).
solar < adj < gadj(comb(solar)).
'something like this' < adj < gadj(inv('etwa so')).
sortable < adj < gadj(sortierbar).
spare < adj < gadj(head:word([time, room, capacity]), [], frei) < gadj(head:(time; word([capacity, space])), [], frei)
        < gadj(comb(ersatz)).
sparse < adj < gadj(spärlich).
spatial < adj < gadj(räumlich).
'special-purpose' < adj < gadj(comb(spezial)).
specialized < adj(pobj(in)) < gadj(pc(auf, acc), spezialisiert).
spurious < adj < gadj(unecht).
square < adj < gadj(head:word([bracket]), [], eckig)
    < gadj(head:(unit; word([root, meter, foot, mile, kilometer])), [], comb(quadrat)) < gadj(quadratisch).
stainless < adj < gadj(rostfrei).
stale < adj < gadj(head:food, [], altbacken) < gadj(veraltet).
'stand-alone' < adj < gadj(eigenständig).
standalone < adj < gadj(eigenständig).
'state-of-the-art' < adj < gadj(hochmodern).
stateful < adj < gadj(zustandsbehaftet).
stateless < adj < gadj(zustandslos).
stationary < adj < gadj(stationär).
statistical < adj < gadj(statistisch).
'step-by-step' < adj < gadj(schrittweise).
stray < adj < gadj(head:animal, [], streunend) < gadj(überzählig).
streaked < adj < gadj(streifig).
streamlined < adj < gadj(optimiert).
structural < adj < gadj(strukturell).
suboptimal < adj < gadj(suboptimal).
subordinate < adj(pobj(to)) < gadj(dat, untergeordnet).
successive < adj < gadj(aufeinanderfolgend).
superfluous < adj < gadj(überflüssig).
supplemental < adj < gadj(ergänzend).
supplementary < adj < gadj(zusätzlich).
switchable < adj < gadj(umschaltbar).
symmetric < adj(pobj(to)) < gadj(pc(zu, dat), symmetrisch).
symmetrical < adj < gadj(symmetrisch).
synchronous < adj < gadj(synchron).
synonymous < adj(pobj(with)) < gadj(pc(mit, dat), gleichbedeutend).
syntactic < adj < gadj(syntaktisch).
synthetic < adj < gadj(synthetisch).
'system-critical' < adj < gadj(systemkritisch).
'system-wide' < adj < gadj(systemweit).
systematic < adj < gadj(systematisch).
tabular < adj < gadj(tabellarisch).
'tamper-proof' < adj < gadj(manipulationssicher).
technological < adj < gadj(technologisch).
temporal < adj < gadj(zeitlich).
terse < adj < gadj(knapp).
testable < adj < gadj(testbar).
'text-based' < adj < gadj(textbasiert).
textual < adj < gadj(attr, [], comb(text)) < gadj(textuell).
thermal < adj < gadj(thermisch).
'thread-safe' < adj < gadj(threadsicher).
'three-dimensional' < adj < gadj(dreidimensional).
'time-based' < adj < gadj(zeitbasiert).
'time-consuming' < adj(inf) < gadj(zu, zeitaufwendig).
'time-critical' < adj < gadj(zeitkritisch).
'time-dependent' < adj < gadj(zeitabhängig).
'timed out' < adj < gadj(abgelaufen).
'top-level' < adj < gadj(oberst).
toxic < adj(pobj(to)) < gadj(pc(für, acc), giftig).
traceable < adj < gadj(nachverfolgbar).
transactional < adj < gadj(comb(transaktions)).
transferable < adj < gadj(übertragbar).
transient < adj < gadj(vorübergehend).
transitional < adj < gadj(comb(übergangs)).
translatable < adj < gadj(übersetzbar).
triangular < adj < gadj(dreieckig).
'two-dimensional' < adj < gadj(zweidimensional).
'two-factor' < adj < gadj(comb('Zwei-Faktor')).
'two-way' < adj < gadj(bidirektional).
typographical < adj < gadj(typografisch).
unaffected < adj(pobj(by)) < gadj(pc(von, dat), nicht # betroffen).
unallocated < adj < gadj(nicht # zugewiesen).
unambiguous < adj < gadj(eindeutig).
unassigned < adj < gadj(nicht # zugewiesen).
unattended < adj < gadj(unbeaufsichtigt).
unauthenticated < adj < gadj(nicht # authentifiziert).
unauthorized < adj < gadj(head:word([copy, use, modification, change, repair, reproduction]), [], unerlaubt)
        < gadj(unbefugt).
unbalanced < adj < gadj(unausgeglichen).
unbootable < adj < gadj(nicht # bootfähig).
unchecked < adj < gadj(head:ui, [], deaktiviert) < gadj(ungeprüft).
uncompressed < adj < gadj(unkomprimiert).
unconditional < adj < gadj(bedingungslos).
unconfigured < adj < gadj(unkonfiguriert).
undefined < adj < gadj(undefiniert).
undeliverable < adj < gadj(unzustellbar).
undocumented < adj < gadj(undokumentiert).
unencrypted < adj < gadj(unverschlüsselt).
unescaped < adj < gadj(nicht # maskiert).
unformatted < adj < gadj(unformatiert).
unhandled < adj < gadj(unbehandelt).
unidirectional < adj < gadj(unidirektional).
unified < adj < gadj(einheitlich).
uniform < adj < gadj(einheitlich).
unimplemented < adj < gadj(nicht # implementiert).
uninitialized < adj < gadj(nicht # initialisiert).
'Unix-like' < adj < gadj('Unix-ähnlich').
unlabeled < adj < gadj(unbeschriftet).
unlicensed < adj < gadj(nicht # lizenziert).
unlisted < adj < gadj(nicht # aufgelistet).
unmanaged < adj < gadj(nicht # verwaltet).
unmarked < adj < gadj(unmarkiert).
unmatched < adj < gadj(head:word([quality, performance, comfort, service, experience, speed]), [], unübertroffen)
        < gadj(nicht # zugeordnet).
unmet < adj < gadj(unerfüllt).
unmodified < adj < gadj(unverändert).
unnamed < adj < gadj(unbenannt).
unneeded < adj < gadj(nicht # benötigt).
unordered < adj < gadj(ungeordnet).
unpatched < adj < gadj(ungepatcht).
unprivileged < adj < gadj(unprivilegiert).
unprotected < adj < gadj(ungeschützt).
unpublished < adj < gadj(unveröffentlicht).
unreachable < adj < gadj(nicht # erreichbar).
unread < adj < gadj(ungelesen).
unreadable < adj < gadj(unlesbar).
unrecognizable < adj < gadj(unkenntlich).
unrecoverable < adj < gadj(nicht # behebbar).
unregistered < adj < gadj(nicht # registriert).
unreliable < adj < gadj(unzuverlässig).
unresolvable < adj < gadj(unauflösbar).
unresolved < adj < gadj(ungelöst).
unresponsive < adj < gadj(nicht # reagierend).
unrestricted < adj < gadj(uneingeschränkt).
unsaved < adj < gadj(nicht # gespeichert).
unsecured < adj < gadj(ungesichert).
unselected < adj < gadj(nicht # ausgewählt).
unset < adj < gadj(nicht # gesetzt).
unsigned < adj < gadj(head:word([integer, number, value, type]), [], vorzeichenlos) < gadj(unsigniert).
unsolicited < adj < gadj(unerwünscht).
unsorted < adj < gadj(unsortiert).
unspecified < adj < gadj(nicht # angegeben).
unstructured < adj < gadj(unstrukturiert).
unterminated < adj < gadj(nicht # abgeschlossen).
untested < adj < gadj(ungetestet).
untitled < adj < gadj(unbenannt).
untrusted < adj < gadj(nicht # vertrauenswürdig).
unusable < adj < gadj(unbrauchbar).
unverified < adj < gadj(ungeprüft).
upgradable < adj < gadj(aktualisierbar).
'upper-case' < adj < gadj(head:word([letter, character]), [], comb(groß)) < gadj(großgeschrieben).
uppercase < adj < gadj(head:word([letter, character]), [], comb(groß)) < gadj(großgeschrieben).
upstream < adj < gadj(comb(upstream)).
'user-friendly' < adj < gadj(benutzerfreundlich).
'user-specific' < adj < gadj(benutzerspezifisch).
'vendor specific' < adj < gadj(herstellerspezifisch).
verbose < adj < gadj(ausführlich).
verifiable < adj < gadj(überprüfbar).
versatile < adj < gadj(vielseitig).
vertical < adj < gadj(vertikal).
viewable < adj < gadj(sichtbar).
visual < adj < gadj(visuell).
void < adj < gadj(ungültig).
'volatile' < adj < gadj(head:(money; word([market, price, situation])), [], unbeständig) < gadj(flüchtig).
'water-resistant' < adj < gadj(wasserabweisend).
waterproof < adj < gadj(wasserdicht).
'web-based' < adj < gadj(webbasiert).
'well-defined' < adj < gadj(klar # definiert).
'well-formed' < adj < gadj(wohlgeformt).
wired < adj < gadj(kabelgebunden).
'world-readable' < adj < gadj('für alle' # lesbar).
'world-writable' < adj < gadj('für alle' # schreibbar).
'worst-hit' < adj < gadj(inv('am stärksten betroffen')).
wrinkled < adj < gadj(zerknittert).
'write-protected' < adj < gadj(schreibgeschützt).
writeable < adj < gadj(beschreibbar).
