import { CircleUser, Menu } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Link, useLocation } from 'wouter';
import { withQuery } from '../api/request.ts';
import { signOut, useViewer } from '../api/session.ts';
import { searchTerms } from '../cases/queue.tsx';
import { either } from '../format.ts';
import { useMarkets } from '../markets.tsx';
import { ActionButton } from '../ui/dialog.tsx';
import { Fallback } from '../ui/states.tsx';
import { MarketChooser, NewMarkets } from './chooser.tsx';
import { MarketClock } from './clock.tsx';
import { pagesFor } from './pages.ts';
import { Routes } from './routes.tsx';

export function Frame(): ReactNode {
  const viewer = useViewer();
  const [path, navigate] = useLocation();
  const [menuOpen, setMenuOpen] = useState(false);
  const main = useRef<HTMLElement>(null);
  const shown = useRef(path);
  const markets = useMarkets();

  // A new page takes the focus, as it would if the browser had loaded it.
  useEffect(() => {
    if (shown.current === path) return;
    shown.current = path;
    setMenuOpen(false);
    main.current?.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  }, [path]);

  async function leave(): Promise<string> {
    const done = await signOut();
    navigate('/');
    return done;
  }

  return (
    <div className="frame">
      <a className="skip" href="#main">
        Skip to the content
      </a>
      <nav className="side" aria-label="Main" data-open={menuOpen}>
        <div className="brand">
          <img src="/assets/icon.svg" alt="" />
          Linepack
          <button
            type="button"
            aria-label="Menu"
            aria-expanded={menuOpen}
            onClick={() => setMenuOpen(!menuOpen)}
          >
            <Menu />
          </button>
        </div>
        <MarketChooser />
        <ul>
          {pagesFor(viewer, markets.shown).map(
            ({ path: href, menu }) =>
              menu && (
                <li key={href}>
                  <Link
                    href={href}
                    aria-current={path === href || path.startsWith(`${href}/`) ? 'page' : undefined}
                  >
                    <menu.icon />
                    {menu.label}
                  </Link>
                </li>
              ),
          )}
        </ul>
        <div className="who">
          <Link href="/account">
            <CircleUser />
            <span>
              {viewer.name}
              <small>
                {viewer.actingFor === viewer.company
                  ? viewer.company
                  : `${viewer.company}, for ${viewer.actingFor}`}
              </small>
            </span>
          </Link>
          <ActionButton className="small" act={leave}>
            Sign out
          </ActionButton>
        </div>
      </nav>
      <header className="top">
        <form
          className="search"
          action={(form) => navigate(withQuery('/cases', { view: 'all', q: String(form.get('q')).trim() }))}
        >
          <input
            type="search"
            name="q"
            aria-label="Find a case"
            placeholder={`Find a case by ${either.format(searchTerms(markets.shown))}`}
          />
        </form>
        <MarketClock />
      </header>
      <main id="main" ref={main} tabIndex={-1}>
        <NewMarkets />
        <Fallback key={path}>
          <Routes />
        </Fallback>
      </main>
    </div>
  );
}
