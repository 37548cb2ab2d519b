/** The component that shows one Scene. */

import { SceneView } from "./scene-view.js";
import { loadVis } from "./vis.js";

/** @param {{data: {scene: import("./types.js").Scene, description: string, vis?: string}, parentElement: any}} component */
export default function showPicture({ data, parentElement }) {
  if (!parentElement.view) {
    parentElement.view = new SceneView(() => loadVis(data.vis));
    parentElement.append(parentElement.view.element);
  }
  parentElement.view.element.ariaLabel = data.description;
  parentElement.view.show(data.scene);
}
