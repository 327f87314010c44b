note
	model: a
deferred class SHAPE
feature
	a: INTEGER
	near (o: ANY): BOOLEAN deferred ensure same_type (o) implies Result end
	free (o: SHAPE): BOOLEAN deferred end
end
