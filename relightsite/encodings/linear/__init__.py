"""What the encodings share in which a colour is a weighted sum of planes."""
