/** The component that shows one Scene. */

import { loadLibrary } from "../libraries.js";
import { SceneView } from "./scene-view.js";

/** @param {{data: {scene: import("./types.js").Scene, description: string, vis?: string}, parentElement: any}} component */
export default function showPicture({ data, parentElement }) {
  if (!parentElement.view) {
    parentElement.view = new SceneView(() => loadLibrary("vis", data.vis));
    parentElement.append(parentElement.view.element);
  }
  parentElement.view.element.ariaLabel = data.description;
  parentElement.view.show(data.scene);
}
