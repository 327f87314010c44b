deferred class FREE

feature

	f (i: INTEGER): INTEGER deferred end

end
