"""The page "Which drive?": the families compared, belt materials, and arrangements."""
