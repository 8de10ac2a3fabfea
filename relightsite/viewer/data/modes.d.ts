// The build writes modes.js from the modes that store/modes.py declares.
export interface Mode {
  decodes: number;
  usesNormals: boolean;
  usesLight: boolean;
  usesNeighbours: boolean;
  usesSurroundings: boolean;
  hasStrength: boolean;
  glsl: string;
}
declare const modes: Record<string, Mode>;
export default modes;
