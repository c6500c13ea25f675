// What the browser remembers, beyond the URL. Storage may be full or forbidden, and that is no fault.

function shelf(storage) {
  return {
    get(name) {
      try {
        return JSON.parse(window[storage].getItem(`tlviz ${name}`));
      } catch {
        return null;
      }
    },
    set(name, value) {
      try {
        window[storage].setItem(`tlviz ${name}`, JSON.stringify(value));
      } catch {}
    },
  };
}

export const tabMemory = shelf("sessionStorage");
export const lastingMemory = shelf("localStorage");
