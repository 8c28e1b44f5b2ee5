// Builds elements. Text only ever enters the page as a text node or an attribute, never as markup.

const SVG = "http://www.w3.org/2000/svg";

export const byId = (id) => document.getElementById(id);

const isShown = (value) => value != null && value !== false && value !== "";

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (isShown(value)) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat(Infinity).filter(isShown));
  return element;
}

export const h = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes, ...children) => fill(document.createElementNS(SVG, tag), attributes, children);

export const classes = (...names) => names.filter(isShown).join(" ");

export const icon = (name, extra) =>
  svg("svg", { class: classes("icon", extra), "aria-hidden": "true" }, svg("use", { href: `#i-${name}` }));

/** A description list from pairs of a term and its value. Pairs with no value are left out. */
export const facts = (...pairs) =>
  h(
    "dl",
    { class: "facts" },
    pairs.filter(([, value]) => isShown(value)).map(([term, value]) => [h("dt", {}, term), h("dd", {}, value)]),
  );

export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** Runs a change to the page. If that takes away the focused link, its successor gets the focus. */
export function keepingFocus(container, change) {
  const focused = container.contains(document.activeElement) ? document.activeElement : null;
  change();
  if (focused && focused !== document.activeElement) {
    const successor = focused.isConnected
      ? focused
      : [...container.querySelectorAll("a")].find((link) => link.href === focused.href);
    successor?.focus({ preventScroll: true });
  }
}

/** Makes these the container's children. What has not changed stays, as does a form that is in use. */
export function show(container, ...children) {
  const old = new Set(container.childNodes);
  const standsFor = (kept, next) =>
    kept.isEqualNode(next) ||
    (kept.matches?.("form:focus-within") && kept.dataset.about === next.dataset?.about);
  const wanted = [...h("div", {}, children).childNodes].map((next) => {
    const kept = [...old].find((each) => standsFor(each, next));
    old.delete(kept);
    return kept ?? next;
  });
  keepingFocus(container, () => {
    old.forEach((gone) => gone.remove());
    wanted.forEach((child, index) => {
      const present = container.childNodes[index];
      if (present !== child) container.insertBefore(child, present ?? null);
    });
  });
}
