from frtb_rules.cli import main

main()
