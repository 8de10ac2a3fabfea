extends: base
colours:
  background: "#131211"
  text: "#ede7dc"
  accent: "#e2bd78"
