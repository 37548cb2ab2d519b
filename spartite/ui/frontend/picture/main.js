/** The component that shows one Scene. */

import { Picture } from "./picture.js";

/** @param {{data: {scene: import("./types.js").Scene, description: string}, parentElement: any}} component */
export default function showPicture({ data, parentElement }) {
  if (!parentElement.picture) {
    parentElement.figure = parentElement.appendChild(document.createElement("div"));
    parentElement.figure.role = "img";
    parentElement.picture = new Picture(parentElement.figure);
  }
  parentElement.figure.ariaLabel = data.description;
  parentElement.figure.style.aspectRatio = `${data.scene.width} / ${data.scene.height}`;
  parentElement.picture.show(data.scene);
}
