(export area sides token)
