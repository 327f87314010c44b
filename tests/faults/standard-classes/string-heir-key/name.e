class NAME inherit STRING create make_empty end
