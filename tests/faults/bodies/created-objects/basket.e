class BASKET
create make
feature
	items: ARRAYED_LIST [INTEGER]
	set (l: ARRAYED_LIST [INTEGER]) do items := l ensure items = l end

	make
		do create items.make (0)
		ensure items.is_empty
		end

	renew
		do create items.make (0)
		ensure items.is_empty; items /= old items
		end

	renew_branches (b: BOOLEAN)
		do if b then create items.make (1) else create items.make (9) end
		ensure items.is_empty; items /= old items
		end

	renew_local
		local l: ARRAYED_LIST [INTEGER] do create l.make (0); items := l
		ensure items.is_empty; items /= old items
		end

	renew_expression
		do items := create {ARRAYED_LIST [INTEGER]}.make (0)
		ensure items.is_empty; items /= old items
		end

	renew_helper
		do renew
		ensure items.is_empty; items /= old items
		end

	renew_twin
		do items := items.twin; items.wipe_out
		ensure items.is_empty; items /= old items
		end

	renew_one (v: INTEGER)
		do create items.make (0); items.extend (v)
		ensure items.count = 1; items.first = v; items /= old items
		end

	renew_open (v: INTEGER)
		do create items.make (0); items.extend (v)
		ensure items.count = 1; items /= old items
		end

	then_function (l: ARRAYED_LIST [INTEGER])
		require l.is_empty; l /= items
		local b: BOOLEAN do create items.make (0); b := took (l)
		ensure items.is_empty; items /= old items
		end

	then_current (l: ARRAYED_LIST [INTEGER])
		require l.is_empty; l /= items
		do create items.make (0); Current.set (l)
		ensure items.is_empty; items /= old items
		end

	then_agent (l: ARRAYED_LIST [INTEGER])
		require l.is_empty; l /= items
		do create items.make (0); (agent set).call ([l])
		ensure items.is_empty; items /= old items
		end

	then_conditional (l: ARRAYED_LIST [INTEGER]; b: BOOLEAN)
		require l.is_empty; l /= items
		do create items.make (0); if b then items := l end
		ensure items.is_empty; items /= old items
		end

	then_callback (l: ARRAYED_LIST [INTEGER]; h: FILLER)
		require l.is_empty; l /= items
		do create items.make (0); h.fill (Current, l)
		ensure items.is_empty; items /= old items
		end

feature {NONE}
	took (l: ARRAYED_LIST [INTEGER]): BOOLEAN do items := l; Result := True end

end
