// Shows how one sentence was translated: its trees, drawn as SVG, and the rules that fired.

const LEVEL = 50;
const WORD_BELOW = 36;
const CHARACTER = 8.5;
const GAP = 14;
const VERDICTS = {
  full: "One analysis spans the sentence.",
  fragments: "No analysis spans the sentence, so its phrases were translated one by one.",
  copied: "The sentence was left untranslated.",
};

export function element(name, className, ...children) {
  const made = Object.assign(document.createElement(name), { className });
  made.append(...children);
  return made;
}

export function showDetails(panel, sentence, explanation) {
  const unknown = sentence.unknown.length ? `Unknown words: ${sentence.unknown.join(", ")}.` : "";
  const trees = [["english", "Source tree"], ["transfer", "Transfer tree"], ["surface", "Surface tree"]]
    .filter(([stage]) => explanation[stage])
    .map(([stage, title]) => folded([title], () => [drawTree(explanation[stage])], stage !== "transfer"));
  panel.replaceChildren(
    element("h2", "", sentence.source),
    element("p", "", explanation.target),
    element("p", "aside", [VERDICTS[sentence.status], sentence.reason, unknown].filter(Boolean).join(" ")),
    element("h3", "", "Trees"),
    ...trees,
    element("h3", "", "Rules that fired"),
    ...explanation.rules.map(drawRule),
    folded(["Inflection"], () => [element("ul", "forms", ...explanation.forms.map((line) => element("li", "", line)))]),
  );
  panel.hidden = false;
  panel.firstChild.scrollIntoView({ block: "nearest" });
}

// The content is drawn only when it is first opened.
function folded(title, content, isOpen = false) {
  const box = element("details", "", element("summary", "", ...title));
  const fill = () => box.open && box.children.length === 1 && box.append(...content());
  box.addEventListener("toggle", fill);
  box.open = isOpen;
  fill();
  return box;
}

function drawRule({ name, before, after }) {
  const [from, to] = [wordsOf(before), wordsOf(after)];
  const title = [element("code", "rule", name), element("span", "aside", from === to ? to : `${from} → ${to}`)];
  return folded(title, () => [drawTree(before), drawTree(after)]);
}

function wordsOf(node) {
  return node.word ?? node.children.map(wordsOf).filter(Boolean).join(" ");
}

function svg(name, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [attribute, value] of Object.entries(attributes)) made.setAttribute(attribute, value);
  made.append(...children);
  return made;
}

function measured(node) {
  const children = node.children.map(measured);
  const own = GAP + CHARACTER * Math.max(node.label.length, node.role.length * 0.8, node.word?.length ?? 0);
  const below = children.reduce((sum, child) => sum + child.width, 0);
  const height = Math.max(WORD_BELOW + 20, ...children.map((child) => child.height + LEVEL));
  return { ...node, children, below, height, width: Math.max(own, below) };
}

// Draws a node in the strip that starts at `left`, and returns where its middle is.
function drawNode(canvas, node, left, y) {
  let next = left + (node.width - node.below) / 2;
  const middles = node.children.map((child) => drawNode(canvas, child, (next += child.width) - child.width, y + LEVEL));
  const x = middles.length ? (middles[0] + middles.at(-1)) / 2 : left + node.width / 2;
  const features = Object.entries(node.features).map(([name, value]) => `${name}: ${value}`).join("\n");
  canvas.append(
    ...middles.map((x2) => svg("line", { x1: x, y1: y + 18, x2, y2: y + LEVEL - 13 })),
    svg("g", {},
      svg("title", {}, features),
      svg("text", { x, y }, node.label),
      svg("text", { x, y: y + 13, class: "role" }, node.role),
      svg("text", { x, y: y + WORD_BELOW - 4, class: "leaf" }, node.word ?? "")),
  );
  return x;
}

function drawTree(tree) {
  const root = measured(tree);
  const canvas = svg("svg", { viewBox: `0 0 ${root.width} ${root.height}`, role: "img", "aria-label": wordsOf(tree) });
  // A wide tree shrinks while it stays legible, and then scrolls.
  canvas.style.width = `clamp(${0.7 * root.width}px, 100%, ${root.width}px)`;
  drawNode(canvas, root, 0, 14);
  return element("div", "tree", canvas);
}
