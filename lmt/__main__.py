"""Runs the command line as `python -m lmt`."""

from lmt.cli.main import main

if __name__ == "__main__":
    main(prog_name="lmt")
