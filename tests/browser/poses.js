/** For each pair of scenes, where the player's Picture puts each shape at the given times. */
async (json) => {
  const [pairs, times] = JSON.parse(json);
  const { Picture } = await import("picture/picture.js");
  const { PAINTERS } = await import("picture/painters.js");
  let now, tick, placed;
  performance.now = () => now;
  globalThis.requestAnimationFrame = (callback) => ((tick = callback), 0);
  for (const painter of Object.values(PAINTERS)) {
    painter.place = (node, at, { id, type }, grown) => placed.set(node, { id, type, at, grown });
  }
  const poses = pairs.map(([before, after]) => {
    [now, tick, placed] = [0, null, new Map()];
    const picture = new Picture(document.createElement("div"));
    picture.show(before);
    picture.show(after, { duration: 1, forwards: true });
    return times.map((time) => {
      now = time;
      tick?.();
      return [...placed].map(([node, pose]) => ({ ...pose, opacity: Number(node.style.opacity || 1) }));
    });
  });
  return JSON.stringify(poses);
};
