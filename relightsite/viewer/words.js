// Everything that the viewer says to a visitor.

export const WORDS = {
  picture: "Relightable picture",
  image: "Zoomable picture",
  layer: "Layer",
  keys: "Arrow keys move the light. Shift with arrow keys moves the picture. Plus and minus zoom.",
  invitation: "Drag to move the light",
  wheel: "To zoom, click the picture first, or hold Ctrl",
  sphere: "Direction of the light",
  tools: "Picture controls",
  light: "Drag moves the light",
  move: "Drag moves the picture",
  zoomIn: "Zoom in",
  zoomOut: "Zoom out",
  rotate: "Rotate",
  home: "Show the whole object",
  fullScreen: "Full screen",
  unsupported: "This browser cannot move the light, so a still picture is shown.",
  failed: "The relightable picture could not be loaded.",
};
