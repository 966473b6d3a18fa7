// The two tabs: the editor, and the word tables with the dictionaries.

import { byId, withArrowKeys } from "../dom.js";

const tabs = () => document.querySelectorAll("[role=tab]");

export function setUpTabs(onShow) {
  withArrowKeys(byId("tabs"));
  for (const tab of tabs()) {
    tab.onclick = tab.onfocus = () => {
      for (const other of tabs()) {
        other.setAttribute("aria-selected", other === tab);
        other.tabIndex = other === tab ? 0 : -1;
        byId(other.getAttribute("aria-controls")).hidden = other !== tab;
      }
      onShow(tab.id);
    };
  }
}
