extends: base
colours:
  background: "#fbf9f4"
  text: "#221f1b"
  accent: "#8c2318"
