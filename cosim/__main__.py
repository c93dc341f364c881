from cosim.cli.app import main

main()
