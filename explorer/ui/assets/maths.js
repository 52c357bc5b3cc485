// Shows HTML that the server has built and escaped.
export default function ({ data, parentElement }) {
  const box =
    parentElement.querySelector(".ux-stack") ??
    parentElement.appendChild(Object.assign(document.createElement("div"), { className: "ux-stack" }));
  box.innerHTML = data.html;
}
