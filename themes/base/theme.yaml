colours:
  background: "#ffffff"
  text: "#1c1c1c"
  accent: "#1f4e8c"
  stage: "#000000"
