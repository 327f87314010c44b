deferred class FIXED

inherit BASE rename a as b, put as store redefine grow end

feature

	limit: INTEGER = 7

	ok (i: INTEGER): BOOLEAN do Result := i > 0 ensure then Result = (i > 0) end

	grow
		require else b = 9
		deferred
		ensure then b = old b + 1
		end

end
