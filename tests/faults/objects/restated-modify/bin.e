note
	model: count
deferred class BIN
feature
	count: INTEGER deferred end
	add
		note modify: count
		deferred
		ensure count = old count + 1
		end
	add2
		note modify: count
		deferred
		ensure count = old count + 1
		end
end
