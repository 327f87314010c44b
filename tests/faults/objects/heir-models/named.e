note
	model: nm
deferred class NAMED
feature
	nm: INTEGER deferred end
	put (k: INTEGER)
		require k < 0
		deferred
		ensure nm = k
		end
	low
		deferred
		ensure nm < 0
		end
end
