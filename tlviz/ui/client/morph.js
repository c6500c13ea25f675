// Brings the page up to date in place, so that focus, scrolling and the plots are undisturbed.
// An element marked data-keep owns its children; one marked data-live owns its value and extra attributes.

const template = document.createElement("template");

export function morph(parent, html) {
  template.innerHTML = html;
  children(parent, template.content);
}

const isLike = (a, b) => a.nodeName === b.nodeName && a.id === b.id;

function children(parent, wanted) {
  let old = parent.firstChild;
  for (let node = wanted.firstChild, next; node; node = next) {
    next = node.nextSibling;
    if (node.nodeType === Node.TEXT_NODE && old?.nodeType !== Node.TEXT_NODE) {
      parent.insertBefore(node, old);
      continue;
    }
    let match = old;
    while (match && !isLike(match, node)) match = match.nextSibling;
    if (!match) {
      parent.insertBefore(node, old);
      reveal(node);
      continue;
    }
    while (old !== match) old = dropped(old);
    old = match.nextSibling;
    update(match, node);
  }
  while (old) old = dropped(old);
}

function dropped(node) {
  const next = node.nextSibling;
  node.remove();
  return next;
}

function update(old, wanted) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.data !== wanted.data) old.data = wanted.data;
    return;
  }
  if (!(old instanceof HTMLInputElement || old instanceof HTMLSelectElement)) {
    if (old.isEqualNode(wanted) && !old.querySelector("input, select")) return;
  }
  const hasNewText = old.defaultValue !== wanted.defaultValue;
  const { value, checked } = wanted;
  const isLive = wanted.hasAttribute("data-live");
  for (const name of old.getAttributeNames()) {
    if (!wanted.hasAttribute(name) && !isLive) old.removeAttribute(name);
  }
  for (const name of wanted.getAttributeNames()) {
    const text = wanted.getAttribute(name);
    if (old.getAttribute(name) !== text) old.setAttribute(name, text);
  }
  if (!wanted.hasAttribute("data-keep")) children(old, wanted);
  if (old instanceof HTMLSelectElement) old.value = value;
  if (old instanceof HTMLTextAreaElement && hasNewText) old.value = value;
  if (old instanceof HTMLInputElement) {
    old.checked = checked;
    // Text that is half typed stays, unless what it stood for has changed.
    if (hasNewText && !isLive) old.value = value;
  }
}

function reveal(node) {
  if (node.dataset?.reveal !== undefined) {
    requestAnimationFrame(() => node.scrollIntoView({ block: "nearest" }));
  }
}

/** A button may vanish with its own effect. The function returned puts the focus near where it was. */
export function keepFocus(root) {
  const focused = root.querySelector(":focus-visible");
  const around = [];
  for (let node = focused; node; node = node.parentElement) around.push(node);
  return () => {
    if (!focused || focused.isConnected) return;
    const buttons = [...around.find((node) => node.isConnected).querySelectorAll("button")];
    const name = (button) => button.ariaLabel ?? button.textContent;
    (buttons.find((button) => name(button) === name(focused)) ?? buttons[0])?.focus();
  };
}
