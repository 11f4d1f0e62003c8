"""What any drawing is made of. Nothing here knows a kind of joint."""
