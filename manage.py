#!/usr/bin/env python3
"""Django's command line for Drivesite. `./run manage …` runs it in the project's environment."""

import os
import sys

from django.core.management import execute_from_command_line

from drivesite.cli import faults_in_words

if __name__ == "__main__":
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "drivesite.settings")
    with faults_in_words():
        execute_from_command_line(sys.argv)
