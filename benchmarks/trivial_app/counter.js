/** @param {{data: {count: number}, parentElement: any, setStateValue: Function}} component */
export default function counter({ data, parentElement, setStateValue }) {
  parentElement.button ??= parentElement.appendChild(document.createElement("button"));
  parentElement.button.id = "counter";
  parentElement.button.textContent = String(data.count);
  parentElement.button.onclick = () => setStateValue("count", data.count + 1);
}
