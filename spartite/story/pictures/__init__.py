"""Pictures that change from step to step, or that several stages share."""
