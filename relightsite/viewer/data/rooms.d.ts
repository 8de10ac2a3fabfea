// rooms.js is written when a site is built. A lamp is x, y, red, green and blue, and a room's light
// comes mainly from the right.
declare const rooms: Record<string, { fine: number[][]; quick: number[][] }>;
export default rooms;
