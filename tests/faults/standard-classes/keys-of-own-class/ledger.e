note
	model: table

deferred class LEDGER

feature

	table: HASH_TABLE [INTEGER, ID]

	spare: detachable ANY

feature

	all_big: BOOLEAN
		deferred
		ensure
			Result = across table as c all c.key.value > 5 end
		end

	need_big
		require
			across table as c all c.key.value > 5 end
		deferred
		ensure
			table.is_empty
		end

	big (a: ID): BOOLEAN
		require
			table.has (a) and across table as c all c.key.value > 5 end
		deferred
		ensure
			Result
			Result = (a.value > 5)
		end

end
