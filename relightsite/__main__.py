from relightsite.cli import main

main(prog_name="relightsite")
