"""Pictures of surface maps in a room, with the shadows that the relief casts on itself.

After Suppan et al., "Neural Screen Space Rendering of Direct Illumination". docs/maps.md says where
this differs.
"""
