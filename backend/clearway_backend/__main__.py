from clearway_backend.cli import main

main()
