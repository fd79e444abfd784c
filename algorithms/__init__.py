"""The Processing provider. Each file in a group's folder declares one algorithm and wires it to `core`."""
