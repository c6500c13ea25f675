// What the browser remembers, beyond the URL. Storage may be full or forbidden, and that is no fault.

/** What `storage` refuses goes to `spare`, which forgets sooner. */
function shelf(storage, spare) {
  return {
    get(name) {
      const refused = spare.get(`refused ${name}`) ?? null;
      try {
        return refused ?? JSON.parse(window[storage].getItem(`tlviz ${name}`));
      } catch {
        return null;
      }
    },
    /** Says whether it was stored. Null removes it. */
    set(name, value) {
      try {
        if (value === null) window[storage].removeItem(`tlviz ${name}`);
        else window[storage].setItem(`tlviz ${name}`, JSON.stringify(value));
        spare.set(`refused ${name}`, null);
        return true;
      } catch {
        spare.set(`refused ${name}`, value);
        return false;
      }
    },
  };
}

export const tabMemory = shelf("sessionStorage", new Map());
export const lastingMemory = shelf("localStorage", tabMemory);

// Sites under one origin share its storage, and two may each have a lesson named "week3".
const inSite = (link) => `${location.pathname.replace(/[^/]*$/, "")}#${link}`;

/** The last link of each set and lesson, by its shared link. Earlier releases left out the site. */
export const progressMemory = {
  get: (shared) => lastingMemory.get(inSite(shared)) ?? lastingMemory.get(shared),
  set: (shared, link) => lastingMemory.set(inSite(shared), link),
};
