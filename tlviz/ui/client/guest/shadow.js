// An app inside a component's shadow root. bundle.py writes the module of its parts.

import { fonts, shell } from "tlviz/parts";

// Fonts cannot be declared inside a shadow root.
document.head.append(Object.assign(document.createElement("style"), { textContent: fonts }));

export function newApp(parent, className) {
  const app = parent.appendChild(document.createElement("div"));
  return Object.assign(app, { className, tabIndex: -1, innerHTML: shell });
}
