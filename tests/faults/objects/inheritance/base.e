note
	model: a

deferred class BASE

feature

	a: INTEGER

	limit: INTEGER deferred ensure Result > 0 end

	peer: detachable BASE

	ok (i: INTEGER): BOOLEAN deferred end

	fill
		deferred
		ensure a = limit
		end

	put (i: INTEGER)
		require ok (i)
		deferred
		ensure a = i
		end

	sub (o: like Current): INTEGER
		deferred
		ensure Result = a - o.a
		end

	grow
		require a < 5
		deferred
		ensure a > old a
		end

end
